using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>A channel at a spin, and the harmonics in which its ratio is measured.</summary>
internal sealed record BasisCase(ChannelCase Process, HarmonicBasis Basis = HarmonicBasis.Spheroidal)
{
    public override string ToString() => Process + (Basis == HarmonicBasis.Spherical ? " --basis spherical" : "");
}

internal sealed class CompareRatiosCheck : ComparisonCheck<BasisCase>
{
    // A parent of each l and each n meets one of these partners in turn.
    private const int Partners = 4;

    public override string Name => "compare-ratios";

    public override string Statement =>
        "Each part of a ratio equals ours, for parents of every l and n that is claimed, identical and different, "
        + "mirror modes, both signs of the spin and both bases, up to the highest spin.";

    public override CheckStage Stage => CheckStage.Ratio;

    internal override int StratumCount => Partners * (MaxL - 1 + MaxN);

    protected override int ThoroughCount => 10 * StratumCount;

    protected override IEnumerable<BasisCase> ChosenCases
    {
        get
        {
            double middle = Math.Min(0.7, MaxSpin);
            (string First, string Second, int L)[] channels =
            [
                ("220", "220", 4), ("220", "220", 5), ("220", "210", 3), ("220", "221", 4), ("220", "330", 5),
                ("330", "2,-2,0,-1", 2), ("2,-2,0", "2,-2,0", 4), ("2,-2,0,-1", "2,-1,0,-1", 3),
            ];
            return (
                from spin in (double[])[0, middle, -middle + 0.0, MaxSpin]
                from channel in channels
                from basis in Enum.GetValues<HarmonicBasis>()
                where basis == HarmonicBasis.Spheroidal || spin == middle
                let process = ChannelCase.Of(channel.First, channel.Second, channel.L, spin)
                select new BasisCase(process, basis)).Distinct();
        }
    }

    private int MaxL => Math.Min(Subject.Claims.MaxL, ModeId.MaxL);

    private int MaxN => Math.Min(Subject.Claims.MaxN, ModeId.MaxN);

    private double MaxSpin => Math.Min(Subject.Claims.MaxSpin, Spin.Limit);

    public override BasisCase Generate(Random random) => GenerateIn(random.Next(StratumCount), random);

    public override IEnumerable<BasisCase> Shrink(BasisCase c) =>
        c.Process.Shrink().Select(simpler => c with { Process = simpler })
            .Prepend(c with { Basis = HarmonicBasis.Spheroidal }).Where(simpler => simpler != c);

    public override Outcome Evaluate(BasisCase c)
    {
        (RatioAnswer theirs, RatioAnswer ours) =
            Both(solver => solver.Ratio(c.Process.Channel, c.Process.Spin, c.Basis));
        return WorstOf(
            "ratios",
            Compare("direct", theirs.Direct, ours.Direct, ours.Error),
            Compare("mirror1", theirs.Mirror1, ours.Mirror1, ours.Error),
            Compare("mirror2", theirs.Mirror2, ours.Mirror2, ours.Error),
            Compare("total", theirs.Total, ours.Direct + ours.Mirror1 + ours.Mirror2, ours.Error));
    }

    internal override BasisCase GenerateIn(int stratum, Random random)
    {
        (int row, int partner) = Math.DivRem(stratum, Partners);
        (int l, int n) = row < MaxL - 1 ? (row + 2, 0) : (random.Next(2, Math.Min(MaxL, 3) + 1), row - MaxL + 2);
        for (int draw = 0; draw < 100; draw++)
        {
            var first = new ModeId(l, random.Next(-l, l + 1), n, random.OneOf(1, 1, -1));
            ModeId low = random.NextMode(Math.Min(MaxL, 3), Math.Min(MaxN, 1));
            (ModeId one, ModeId two) = partner switch { 0 => (first, first), 1 => (low, first), _ => (first, low) };
            var spin = new Spin(random.NextReal(partner == 2 ? 0.9 * MaxSpin : -MaxSpin, MaxSpin) + 0.0);

            // A child whose frequency is near the imaginary axis is hard for every method, and is promised by none.
            if (Domain.IsPromisedFrequency(Ours(solver => solver.Omega(one, spin) + solver.Omega(two, spin))))
            {
                int lowest = Math.Max(new Channel(one, two).L, Math.Abs(one.L - two.L));
                var channel = new Channel(one, two, lowest + random.Next(3));
                return new(new(channel, spin), partner == 3 ? HarmonicBasis.Spherical : HarmonicBasis.Spheroidal);
            }
        }

        throw new SkippedCaseException("every child that was drawn is near the imaginary axis");
    }
}
