using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class SphericalBasisCheck : SolverCheck<RatioRequest>
{
    // A spherical ratio is a sum over many children, so most strata ask our solver for fewer digits.
    private const double QuickTolerance = 1e-7;

    private static readonly RatioOptions Spherical = new() { Basis = HarmonicBasis.Spherical };

    public override string Name => "spherical-basis";

    public override string Statement =>
        "In every region of the domain, a ratio in the spherical basis is the sum of the spheroidal children, each "
        + "times its share of the spherical harmonic, over the parents' own shares.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares =>
        "The spheroidal ratios, which absolute-value judges, and the parents' frequencies. The harmonics are its own.";

    internal override int StratumCount => 25;

    protected override IEnumerable<RatioRequest> ChosenCases =>
    [
        new(ChannelCase.Of("220", "3,1,0", 4, 0.7), Spherical),
        new(ChannelCase.Of("220", "220", 5, 0), Spherical),
        new(ChannelCase.Of("2,-2,0,-1", "2,-2,0,-1", 5, 0.9), Spherical),
    ];

    protected override int ThoroughCount => 4 * StratumCount;

    public override Outcome Evaluate(RatioRequest c) => c.Judge(Subject, Tested, () => Sum(c));

    public override RatioRequest Generate(Random random) => GenerateIn(random.Next(StratumCount), random);

    public override IEnumerable<RatioRequest> Shrink(RatioRequest c) => c.Shrink();

    /// <summary>Without spin the two bases are the same, so those strata are passed over.</summary>
    internal override RatioRequest GenerateIn(int stratum, Random random)
    {
        var c = RatioRequest.Draw(random, ChannelStratum.All.Where(s => s.SpinBand > 0).ElementAt(stratum), Subject);
        double tolerance = Subject.IsOurs ? Math.Max(QuickTolerance, c.Options.Tolerance) : c.Options.Tolerance;
        return c with { Options = c.Options with { Basis = HarmonicBasis.Spherical, Tolerance = tolerance } };
    }

    private RatioParts Sum(RatioRequest c)
    {
        ((ModeId first, ModeId second, int l), Spin spin) =
            ((c.Process.Channel.First, c.Process.Channel.Second, c.Process.Channel.L), c.Process.Spin);
        Complex Spheroidicity(ModeId id) => spin.Value * Examinee.Ours.Omega(id, spin);
        Complex Own(ModeId id) =>
            ExpandedHarmonic.Near(id.L, id.M, Spheroidicity(id), Examinee.Ours.A(id, spin)).Mixing(id.L);

        // Away from l the shares fall faster than geometrically. The sum stops where they could not matter.
        Complex parents = Own(first) * Own(second);
        double tolerance = Subject.Tolerance(c.Options.Tolerance);
        var sum = new RatioParts(default, 0);
        foreach ((int start, int step) in ((int, int)[])[(l, 1), (l - 1, -1)])
        {
            for (int child = start, small = 0; small < 2 && child >= new Channel(first, second).L; child += step)
            {
                Complex share = ExpandedHarmonic
                    .Followed(child, first.M + second.M, Spheroidicity(first) + Spheroidicity(second)).Mixing(
                        l) / parents;
                small = share.Magnitude < tolerance / 10 ? small + 1 : 0;
                if (small == 0 && child <= Channel.MaxChildL)
                {
                    sum += share * Child(new(new(first, second, child), spin), tolerance / share.Magnitude);
                }
            }
        }

        return sum with { Error = sum.Error + (tolerance * sum.Scale) };
    }

    private RatioParts Child(ChannelCase c, double tolerance) => Subject.IsOurs
        ? Tested.Solve(c, new RatioOptions { Tolerance = Math.Min(1e-4, tolerance) })
        : RatioParts.Ask(Subject, c);
}
