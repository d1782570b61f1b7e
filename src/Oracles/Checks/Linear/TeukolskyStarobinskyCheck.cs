using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class TeukolskyStarobinskyCheck : ModeCheck
{
    private static readonly double[] Angles = [1.2, 1.8];

    public override string Name => "teukolsky-starobinsky";

    public override string Statement =>
        "For s = 2 and s = 1, 2s radial derivatives turn the function of spin weight s into that of -s, and back, and "
        + "2s angular derivatives do the same for the harmonic, with the constants from their closed forms.";

    public override CheckStage Stage => CheckStage.Radial;

    public override string Shares =>
        "It takes omega and A from the solver, and higher derivatives from the equations as Teukolsky wrote them.";

    internal override int StratumCount => ModeStrata.Core;

    protected override IEnumerable<ModeCase> ChosenCases =>
    [
        ModeCase.Of("220", 0.7),
        ModeCase.Of("220", 0),
        ModeCase.Of("220", 0.99),
        ModeCase.Of("3,-2,1,-1", 0.9),
        ModeCase.Of("2,-2,0", 0.99),
        ModeCase.Of("1,1,0,s=-1", 0.7),
    ];

    // For s = 0 there is no identity.
    internal override ModeCase GenerateIn(int stratum, Random random) =>
        base.GenerateIn(stratum, random) is var c && c.Mode.SpinWeight == 0 ? c.With(l: c.Mode.L + 1, s: 1)! : c;

    protected override Outcome Judge(ModeCase c)
    {
        int s = c.Mode.SpinWeight != 0 ? Math.Abs(c.Mode.SpinWeight) : throw new SkippedCaseException("s = 0 has no opposite");
        var mode = new AnsweredMode(Subject, c);
        (Complex omega, Complex lambda, Complex aOmega) = (mode.Omega, mode.Radial(s).Lambda, mode.Angular.C);
        Complex z = aOmega * (c.Mode.M - aOmega);
        Complex[] terms = s == 1
            ? [lambda * lambda, 4 * z]
            : [Complex.Pow(lambda * (lambda + 2), 2), 8 * lambda * ((5 * lambda) + 6) * z, 96 * lambda * aOmega * aOmega, 144 * z * z];
        Complex angular = terms.Aggregate(Complex.Add);
        return OfferedParts.Worst(
            () => Radial(mode, s, angular + (s == 2 ? 144 * omega * omega : 0)),
            () => Angular(mode, s, angular));
    }

    private Outcome Radial(AnsweredMode mode, int s, Complex constant)
    {
        // Each identity cancels its leading terms at one end: the first at the horizon, the second at infinity.
        Complex r = PassContour.PointNearTop(Followed(mode.Case), 0);
        (OdeState plus, OdeState minus) = (mode.RadialAt(s, r)[0], mode.RadialAt(-s, r)[0]);
        mode.NeedSlopes();
        (RadialTeukolsky upper, RadialTeukolsky lower) = (mode.Radial(s), mode.Radial(-s));
        PowerSeries delta = upper.Delta(PowerSeries.Variable(r));
        PowerSeries weight = s == 1 ? delta : delta * delta;
        (Complex down, Outcome downFits, double downGain) =
            Factor(upper, plus, minus, f => weight * Derive(weight * f, dagger: true), "s to -s");
        (Complex up, Outcome upFits, double upGain) = Factor(lower, minus, plus, f => Derive(f, dagger: false), "-s to s");

        // Each factor depends on how the two functions are normalised, and their product does not.
        return Outcome.Worst(
            downFits,
            upFits,
            Outcome.Relative(down * up, constant, Tolerance(downGain + upGain), "radial, there and back"),
            Subject.IsOurs
                ? Outcome.Relative(down, Complex.Pow(2 * I * mode.Omega, 2 * s), Tolerance(downGain), "radial, normalisation")
                : downFits);

        PowerSeries Derive(PowerSeries f, bool dagger) =>
            Enumerable.Range(0, 2 * s).Aggregate(f, (g, _) => upper.D(g, r, dagger));
    }

    /// <summary>The factor by which an operator's image of one function is the other, and whether the slopes agree.</summary>
    private (Complex Factor, Outcome Fits, double Gain) Factor(
        RadialTeukolsky equation, OdeState start, OdeState to, Func<PowerSeries, PowerSeries> apply, string name)
    {
        PowerSeries ofValue = apply(equation.Expand(start with { Slope = 0 }));
        PowerSeries ofSlope = apply(equation.Expand(start with { Value = 0 }));
        PowerSeries image = ofValue + ofSlope;
        double gain = Enumerable.Range(0, 2).Sum(k => (ofValue[k].Magnitude + ofSlope[k].Magnitude) / image[k].Magnitude);
        Complex factor = image.Value / to.Value;
        return (factor, Outcome.Relative(image[1] / to.Slope, factor, Tolerance(gain), $"radial, {name}"), gain);
    }

    /// <summary>The harmonic of the opposite spin weight is the harmonic reflected in the equator.</summary>
    private Outcome Angular(AnsweredMode mode, int s, Complex constant)
    {
        (SampledHarmonic harmonic, ModeCase c) = (mode.Harmonic(), mode.Case);
        int steps = -2 * c.Mode.SpinWeight;
        Func<double, Complex> opposite = Subject.IsOurs
            ? new AnsweredMode(Subject, c.With(s: -c.Mode.SpinWeight)!).Harmonic().Value
            : theta => harmonic.Value(Math.PI - theta);

        // The closed form gives only the constant's square. Each derivative brings a factor of about l + |c|.
        double gain = Math.Max(1, Math.Pow(c.Mode.L + mode.Angular.C.Magnitude, 2 * s) / Complex.Sqrt(constant).Magnitude);
        return Outcome.Worst(Angles.Select(theta =>
        {
            Complex found = mode.Angular.Ladder(harmonic.Expand(mode.A, theta), theta, steps) / harmonic.Largest;
            Complex expected = opposite(theta) / harmonic.Largest;
            return Outcome.Absolute(found * found / constant, expected * expected, Tolerance(gain), "angular");
        }));
    }

    /// <summary>The promised accuracy, unless the identity's terms cancel by so large a factor that doubles miss it.</summary>
    private double Tolerance(double cancellation) =>
        Subject.Tolerance(Math.Max(Promised, 1e-12 * cancellation), 30 * cancellation);
}
