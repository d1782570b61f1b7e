using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The solver's radial source against a quadrature of the derivation.</summary>
internal sealed class ProjectedSourceCheck : Check<ProjectedSourceCheck.Case>
{
    // The quadrature of the derived source takes a millisecond for each node.
    private const int HighestDerivedDegree = 9;

    public override string Name => "projected-source";

    public override string Statement =>
        "The solver's Q(r) equals the closed form that absolute-value uses, in its direct and both mirror parts. For "
        + "low l, both equal a Gauss quadrature of the derived source against the child's harmonic.";

    public override CheckStage Stage => CheckStage.Source;

    public override string Shares =>
        "The parents' frequencies, radial functions and harmonics, and the child's harmonic.";

    /// <summary>What is checked. Tests put a faulty one here.</summary>
    public Func<SecondOrderSource, Complex, Parts> Projected { get; init; } = (source, r) => source.Projected(r);

    protected override IEnumerable<Case> ChosenCases =>
    [
        new(ChannelCase.Of("220", "220", 5, 0.7), new Complex(3, 0.5)),
        new(ChannelCase.Of("330", "2,-1,1", 3, 0.9), new Complex(2.8, -1)),
    ];

    internal override int StratumCount => 12;

    protected override int ThoroughCount => 4 * StratumCount;

    public override Outcome Evaluate(Case c)
    {
        (Channel channel, Spin spin) = c.Subject;
        var source = new SecondOrderSource(channel, spin);
        (Parts solver, Complex[] closed) = (Projected(source, c.R), ClosedForm(source, channel, c.R));
        if (channel.First.L + channel.Second.L + channel.L > HighestDerivedDegree)
        {
            // The projection may cancel to nothing, so the source before it sets the scale of the rounding.
            double scale = ((double[])[0.2, 0.7, 1.2, 1.6, 1.9, 2.4, 2.9]).Select(theta => source.At(c.R, theta))
                .Max(parts => parts.Direct.Magnitude + parts.Mirror1.Magnitude + parts.Mirror2.Magnitude);
            return DerivedSource.Compare(solver, Array.ConvertAll(closed, part => (part, scale)));
        }

        var child = SpheroidalHarmonic.Solve(-2, channel.L, channel.M, spin.Value * source.Omega);
        (Complex Value, double Scale)[] derived = new DerivedSource(channel, spin, c.R).Projected(child);
        return Outcome.Worst(
            DerivedSource.Compare(solver, derived),
            DerivedSource.Compare(new(closed[0], closed[1], closed[2]), derived) with { Detail = "the closed form" });
    }

    public override Case Generate(Random random) => new(random.NextPromisedChannel(), SamplePoint.Radius(random));

    public override IEnumerable<Case> Shrink(Case c) => c.Subject.Shrink().Select(simpler => new Case(simpler, c.R));

    internal override Case GenerateIn(int stratum, Random random)
    {
        (ChannelCase c, Complex r) = SamplePoint.InStratum(random, ChannelStratum.All[stratum]);
        return new(c, r);
    }

    private static Complex[] ClosedForm(SecondOrderSource source, Channel channel, Complex r)
    {
        double a = source.First.Spin.Value;
        ExpandedHarmonic Harmonic(QuasinormalMode mode) =>
            ExpandedHarmonic.Near(mode.Id.L, mode.Id.M, a * mode.Omega, mode.SeparationConstant);
        Derivatives<Narrow> Radial(QuasinormalMode mode) => new(
            [.. mode.Radial(2).At(r).HertzDerivatives.Select(g => (Narrow)g)], new double[SourceTerm.Order + 1]);

        var child = ExpandedHarmonic.Followed(channel.L, channel.M, a * source.Omega);
        var closed = new ClosedFormSource(a, Harmonic(source.First), Harmonic(source.Second), child);
        Narrow[] parts = closed.At(r, Radial(source.First), Radial(source.Second)).Values;
        return Array.ConvertAll(parts, part => part.ToComplex() / (channel.HasIdenticalParents ? 2 : 1));
    }

    internal sealed record Case(ChannelCase Subject, Complex R)
    {
        public override string ToString() => FormattableString.Invariant($"{Subject} at r = {R}");
    }
}
