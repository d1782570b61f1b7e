using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class NormalisationCheck : ChannelCheck
{
    private static readonly Complex FirstAmplitude = new(3, -4);
    private static readonly Complex SecondAmplitude = new(-0.02, 0.01);

    public override string Name => "normalisation";

    public override string Statement =>
        "The ratio does not depend on the parents' amplitudes. With the parents scaled by arbitrary numbers, the "
        + "child's strain over theirs, each taken from its Psi4 at infinity, is still the solver's total.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override string Shares => "The source and the radial solver. The conversion to strain is its own.";

    protected override IEnumerable<ChannelCase> ChosenCases => [ChannelCase.Of("220", "330", 5, 0.7)];

    protected override int ThoroughCount => 10;

    /// <summary>Parents that turn with the hole, for which the radial solver needs no more than doubles.</summary>
    public override ChannelCase Generate(Random random)
    {
        (int l1, int l2) = (random.Next(2, 5), random.Next(2, 5));
        var channel = new Channel(new ModeId(l1, l1, 0), new ModeId(l2, l2 - random.Next(2), 0));
        return new ChannelCase(channel, random.NextSpin(0, 0.9));
    }

    public override Outcome Evaluate(ChannelCase c)
    {
        SecondOrderSource source = Tested.Source(c.Channel, c.Spin);
        (RadialFunction first, RadialFunction second) = (source.First.Radial(2), source.Second.Radial(2));

        Complex Scaled(Complex r)
        {
            Parts parts = source.Projected(
                r,
                [.. first.At(r).HertzDerivatives.Select(g => FirstAmplitude * g)],
                [.. second.At(r).HertzDerivatives.Select(g => SecondAmplitude * g)]);
            return parts.Direct + parts.Mirror1 + parts.Mirror2;
        }

        var child = new RadialTeukolsky(c.Spin.Value, -2, c.Channel.M, source.Omega, source.Lambda);
        Complex childStrain = Strain(Tested.Amplitude(child, Scaled).E, source.Omega);
        Complex parents =
            ParentStrain(FirstAmplitude, source.First.Omega) * ParentStrain(SecondAmplitude, source.Second.Omega);
        return Outcome.Absolute(Tested.Solve(c).Total, childStrain / parents, Promised);
    }

    /// <summary>In the Kinnersley tetrad, Psi4 is minus half the strain's second derivative in time.</summary>
    private static Complex Strain(Complex psi4, Complex omega) => 2 * psi4 / (omega * omega);

    /// <summary>From Eq. (47), eq:linear_psi4_inf.</summary>
    private static Complex ParentStrain(Complex hertz, Complex omega) =>
        Strain(hertz * Complex.Pow(omega, 4) / 2, omega);
}
