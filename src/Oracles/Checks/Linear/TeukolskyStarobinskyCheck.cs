using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class TeukolskyStarobinskyCheck : ModeCheck
{
    private const double Theta = 1.2;

    public override string Name => "teukolsky-starobinsky";

    public override string Statement =>
        "Four radial derivatives turn the function of spin weight +2 into that of -2, and back, and four angular "
        + "derivatives do the same for the harmonic, with the Teukolsky-Starobinsky constant from its closed form.";

    protected override IEnumerable<ModeCase> ChosenCases =>
    [
        ModeCase.Of("220", 0.7),
        ModeCase.Of("220", 0),
        ModeCase.Of("220", 0.99),
        ModeCase.Of("3,-2,1,-1", 0.9),
        ModeCase.Of("2,-2,0", 0.99),
        ModeCase.Of("223", 0.7),
    ];

    protected override int QuickCount => 6;

    public override Outcome Evaluate(ModeCase c)
    {
        QuasinormalMode mode = Tested.Solve(c);
        var (plus, minus) = (RadialTeukolsky.Of(mode, 2), RadialTeukolsky.Of(mode, -2));
        (Complex omega, Complex lambda, Complex aOmega) = (mode.Omega, plus.Lambda, c.Spin.Value * mode.Omega);
        Complex z = aOmega * (c.Mode.M - aOmega);
        Complex cSquared = Complex.Pow(lambda * (lambda + 2), 2) + (8 * lambda * ((5 * lambda) + 6) * z)
            + (96 * lambda * aOmega * aOmega) + (144 * z * z);
        Complex gain = 16 * Complex.Pow(omega, 4);

        // Each identity cancels its leading terms at one end: the first at the horizon, the second at infinity.
        Complex far = plus.Beyond(new Complex(2, 1));
        PowerSeries delta = plus.Delta(PowerSeries.Variable(far));
        PowerSeries down = delta * delta * plus.Expand(mode.Radial(2).At(far));
        Complex near = plus.Beyond(new Complex(0.5, 0.1));
        PowerSeries up = minus.Expand(mode.Radial(-2).At(near));
        for (int k = 0; k < 4; k++)
        {
            (down, up) = (plus.D(down, far, dagger: true), minus.D(up, near, dagger: false));
        }

        Complex fromPlus = delta.Value * delta.Value * down.Value / gain;
        Complex fromMinus = up.Value * gain / (cSquared + (144 * omega * omega));
        return Outcome.Worst(
            Outcome.Relative(fromPlus, mode.Radial(-2).At(far).Value, Promised, "radial, +2 to -2"),
            Outcome.Relative(fromMinus, mode.Radial(2).At(near).Value, Promised, "radial, -2 to +2"),
            Angular(mode, new AngularTeukolsky(-2, c.Mode.M, aOmega), cSquared));
    }

    private Outcome Angular(QuasinormalMode mode, AngularTeukolsky equation, Complex cSquared)
    {
        SpheroidalHarmonic s = mode.Harmonic;
        Complex slope = s.Ladder(Theta, 1) - (equation.Ladder(1, Theta, 1) * s.Evaluate(Theta));
        Complex raised =
            equation.Ladder(equation.Expand(mode.SeparationConstant, Theta, (s.Evaluate(Theta), slope)), Theta, 4);

        // The closed form gives only the square of C, and harmonics are of order 1.
        Complex found = raised / Complex.Sqrt(cSquared);
        Complex expected = Tested.Harmonic(2, mode.Id.L, mode.Id.M, equation.C).Evaluate(Theta);
        return Outcome.Absolute(found * found, expected * expected, Promised, "angular");
    }
}
