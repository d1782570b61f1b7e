using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The solver's source at a point against the derivation.</summary>
internal sealed class SourceCheck : Check<PointCase<ChannelCase>>
{
    public override string Name => "derived-source";

    public override string Statement =>
        "The solver's second-order source equals the full Newman-Penrose source of the two parents' metrics, in its "
        + "direct and both mirror parts.";

    public override CheckStage Stage => CheckStage.Source;

    public override string Shares =>
        "The parents' frequencies, and one value and slope each of their radial functions and harmonics.";

    /// <summary>What is checked. Tests put a faulty one here.</summary>
    public Func<SecondOrderSource, Complex, double, Parts> Source { get; init; } =
        (source, r, theta) => source.At(r, theta);

    protected override IEnumerable<PointCase<ChannelCase>> ChosenCases =>
    [
        new(ChannelCase.Of("220", "220", 4, 0.7)),
        new(ChannelCase.Of("330", "2,-1,1", 3, 0.9)),
        new(ChannelCase.Of("440", "2,-2,0,-1", 2, -0.5)),
        new(ChannelCase.Of("220", "221", 4, 0)),
    ];

    internal override int StratumCount => 12;

    protected override int ThoroughCount => 6 * StratumCount;

    public override Outcome Evaluate(PointCase<ChannelCase> c)
    {
        (Channel channel, Spin spin) = c.Subject;
        Parts solver = Source(new SecondOrderSource(channel, spin), c.R, c.Theta);
        Complex[] derived = new DerivedSource(channel, spin, c.R).At(c.Theta);
        double scale = derived.Max(part => part.Magnitude);
        return DerivedSource.Compare(solver, [.. derived.Select(part => (part, scale))]);
    }

    public override PointCase<ChannelCase> Generate(Random random) => new(random.NextPromisedChannel(), random);

    internal override PointCase<ChannelCase> GenerateIn(int stratum, Random random)
    {
        (ChannelCase c, Complex r) = SamplePoint.InStratum(random, ChannelStratum.All[stratum]);
        return new(c, r, SamplePoint.Angle(random));
    }

    public override IEnumerable<PointCase<ChannelCase>> Shrink(PointCase<ChannelCase> c) =>
        c.Shrink(c.Subject.Shrink());
}
