using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The solver's radial source against a quadrature of the derivation.</summary>
internal sealed class ProjectedSourceCheck : Check<ProjectedSourceCheck.Case>
{
    public override string Name => "projected-source";

    public override string Statement =>
        "The solver's Q(r) equals a Gauss quadrature of the derived source against the child's harmonic, in its "
        + "direct and both mirror parts.";

    /// <summary>What is checked. Tests put a faulty one here.</summary>
    public Func<SecondOrderSource, Complex, Parts> Projected { get; init; } = (source, r) => source.Projected(r);

    protected override IEnumerable<Case> ChosenCases =>
    [
        new(ChannelCase.Of("220", "220", 5, 0.7), new Complex(3, 0.5)),
        new(ChannelCase.Of("330", "2,-1,1", 3, 0.9), new Complex(2.8, -1)),
    ];

    protected override int ThoroughCount => 12;

    public override Outcome Evaluate(Case c)
    {
        (Channel channel, Spin spin) = c.Subject;
        Complex omega = QuasinormalMode.Solve(channel.First, spin).Omega
            + QuasinormalMode.Solve(channel.Second, spin).Omega;
        var child = SpheroidalHarmonic.Solve(-2, channel.L, channel.First.M + channel.Second.M, spin.Value * omega);
        return DerivedSource.Compare(
            Projected(new SecondOrderSource(channel, spin), c.R),
            new DerivedSource(channel, spin, c.R).Projected(child));
    }

    public override Case Generate(Random random) => new(random.NextPromisedChannel(), SamplePoint.Radius(random));

    public override IEnumerable<Case> Shrink(Case c) => c.Subject.Shrink().Select(simpler => new Case(simpler, c.R));

    internal sealed record Case(ChannelCase Subject, Complex R)
    {
        public override string ToString() => FormattableString.Invariant($"{Subject} at r = {R}");
    }
}
