using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class AzimuthalDependenceCheck : ChannelCheck
{
    public override string Name => "m-dependence";

    public override string Statement =>
        "At a = 0 a ratio depends on m1 and m2 only through (-1)^m 3j(l, l1, l2; -m, m1, m2), a half for identical "
        + "parents, and (-1)^mi in the mirror part of parent i.";

    public override CheckStage Stage => CheckStage.Symmetries;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares => "Both sides come from the solver, so a fault that respects the symmetry escapes.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 4, 0),
        ChannelCase.Of("210", "200", 4, 0),
        ChannelCase.Of("3,-2,1", "210", 3, 0),
        ChannelCase.Of("410", "2,-1,0,-1", 3, 0),
    ];

    internal override int StratumCount => 6;

    protected override int ThoroughCount => 6 * StratumCount;

    public override ChannelCase Generate(Random random) => random.NextPromisedChannel(maxL: 5, maxN: 1, maxSpin: 0);

    internal override ChannelCase GenerateIn(int stratum, Random random) =>
        random.NextChannel(ChannelStratum.All[stratum] with { SpinBand = 0 }, Subject.Claims);

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        Channel other = (
            from m1 in Enumerable.Range(-first.L, (2 * first.L) + 1)
            from m2 in Enumerable.Range(-second.L, (2 * second.L) + 1)
            where Math.Abs(m1 + m2) <= l && (m1, m2) != (first.M, second.M) && (m1, m2) != (-first.M, -second.M)
            select new Channel(WithM(first, m1), WithM(second, m2), l))
            .MaxBy(channel => Math.Abs(Wigner.Coupling(channel)));

        // Outside the triangle |l1 - l2| <= l <= l1 + l2 every coupling vanishes, and so must the ratio.
        double factor = Wigner.Coupling(other) == 0 ? 0 : Wigner.Coupling(c.Channel) / Wigner.Coupling(other);
        RatioParts scaled = factor * Ask(c with { Channel = other });
        if (scaled.Offered == Offered.TotalOnly)
        {
            throw new SkippedCaseException("the solver does not offer the three parts of a ratio");
        }

        return RatioParts.Compare(Ask(c), scaled.WithMirrors(
            Wigner.Parity(first.M - other.First.M) * scaled.Values.Mirror1,
            Wigner.Parity(second.M - other.Second.M) * scaled.Values.Mirror2));
    }

    private static ModeId WithM(ModeId mode, int m) => new(mode.L, m, mode.N, mode.Sign);
}
