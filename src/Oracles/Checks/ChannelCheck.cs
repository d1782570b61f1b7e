using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>A check on two parents and their child. One that has strata takes the first of the common list.</summary>
internal abstract class ChannelCheck : SolverCheck<ChannelCase>
{
    /// <summary>Mostly channels that doubles can solve, since the others take far longer.</summary>
    public override ChannelCase Generate(Random random) =>
        random.Next(6) == 0 ? random.NextPromisedChannel() : random.NextPromisedChannel(maxL: 5, maxN: 1);

    public override IEnumerable<ChannelCase> Shrink(ChannelCase c) => c.Shrink();

    internal override ChannelCase GenerateIn(int stratum, Random random) =>
        random.NextChannel(ChannelStratum.All[stratum], Subject.Claims);

    /// <summary>The subject's ratio.</summary>
    protected RatioParts Ask(ChannelCase c, HarmonicBasis basis = HarmonicBasis.Spheroidal) =>
        RatioParts.Ask(Subject, c, basis);
}
