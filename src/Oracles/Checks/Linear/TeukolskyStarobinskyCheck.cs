using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class TeukolskyStarobinskyCheck : ModeCheck
{
    // What doubles leave of each term of an identity.
    private const double TermError = 1e-12;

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
        int s = c.Mode.SpinWeight != 0
            ? Math.Abs(c.Mode.SpinWeight)
            : throw new SkippedCaseException("s = 0 has no opposite");
        var mode = new AnsweredMode(Subject, c);
        (Complex omega, Complex lambda, Complex aOmega) = (mode.Omega, mode.Radial(s).Lambda, mode.Angular.C);
        Complex z = aOmega * (c.Mode.M - aOmega);
        Complex[] terms = s == 1
            ? [lambda * lambda, 4 * z]
            : [
                Complex.Pow(lambda * (lambda + 2), 2),
                8 * lambda * ((5 * lambda) + 6) * z,
                96 * lambda * aOmega * aOmega,
                144 * z * z,
            ];
        Complex angular = terms.Aggregate(Complex.Add);
        return OfferedParts.Worst(
            () => Radial(mode, s, angular + (s == 2 ? 144 * omega * omega : 0)),
            () => Angular(mode, s, angular));
    }

    private Outcome Radial(AnsweredMode mode, int s, Complex constant)
    {
        // Each identity cancels its leading terms at one end: the first at the horizon, the second at infinity.
        PreciseMode root = Routed(mode.Case);
        Complex[] radii = [.. ((int[])[-6, -3, 0, 3, 8]).Select(shift => PassContour.PointNearTop(root, shift))];
        (OdeState[] plus, IReadOnlyList<double> plusErrors) = (mode.RadialAt(s, radii), mode.RadialErrors);
        (OdeState[] minus, IReadOnlyList<double> minusErrors) = (mode.RadialAt(-s, radii), mode.RadialErrors);
        mode.NeedSlopes();
        (RadialTeukolsky upper, RadialTeukolsky lower) = (mode.Radial(s), mode.Radial(-s));
        (Image down, Image up) = (Best(upper, plus, minus), Best(lower, minus, plus));

        // A point whose stated error is large counts as one that cancels more.
        Image Best(RadialTeukolsky equation, OdeState[] starts, OdeState[] ends) => starts
            .Select((start, i) =>
                Apply(equation, start, ends[i], Math.Max(1, (plusErrors[i] + minusErrors[i]) / TermError)))
            .MinBy(image => image.Cancellation);

        // Each factor depends on how the two functions are normalised, and their product does not.
        Complex ours = Subject.IsOurs ? Complex.Pow(2 * I * mode.Omega, 2 * s) : down.OfValue;
        double tolerance = Tolerance(down.Cancellation + up.Cancellation);
        return Outcome.Worst(
            Outcome.Relative(down.OfSlope, down.OfValue, tolerance, "radial, s to -s"),
            Outcome.Relative(up.OfSlope, up.OfValue, tolerance, "radial, -s to s"),
            Outcome.Relative(down.OfValue * up.OfValue, constant, tolerance, "radial, there and back"),
            Outcome.Relative(down.OfValue, ours, tolerance, "radial, normalisation"));
    }

    /// <summary>Applies Δ^s 𝒟†^2s Δ^s to the function of positive spin weight, or 𝒟^2s to the other.</summary>
    private static Image Apply(RadialTeukolsky equation, OdeState start, OdeState end, double penalty)
    {
        PowerSeries delta = equation.Delta(PowerSeries.Variable(start.At));
        PowerSeries weight = equation.S switch { 2 => delta * delta, 1 => delta, _ => 1 };
        PowerSeries Operate(OdeState point) => weight * Enumerable.Range(0, 2 * Math.Abs(equation.S))
            .Aggregate(weight * equation.Expand(point), (f, _) => equation.D(f, start.At, dagger: equation.S > 0));

        (PowerSeries first, PowerSeries second) =
            (Operate(start with { Slope = 0 }), Operate(start with { Value = 0 }));
        PowerSeries image = first + second;
        double cancellation =
            Enumerable.Range(0, 2).Sum(k => (first[k].Magnitude + second[k].Magnitude) / image[k].Magnitude);
        return new Image(image.Value / end.Value, image[1] / end.Slope, double.MinNumber(penalty * cancellation, 1e99));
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
        double gain =
            Math.Max(1, Math.Pow(c.Mode.L + mode.Angular.C.Magnitude, 2 * s) / Complex.Sqrt(constant).Magnitude);
        return Outcome.Worst(Angles.Select(theta =>
        {
            Complex found = mode.Angular.Ladder(harmonic.Expand(mode.A, theta), theta, steps) / harmonic.Largest;
            Complex expected = opposite(theta) / harmonic.Largest;
            return Outcome.Absolute(found * found / constant, expected * expected, Tolerance(gain), "angular");
        }));
    }

    /// <summary>
    /// The promised accuracy, unless the identity's terms cancel by so large a factor that doubles miss it.
    /// </summary>
    private double Tolerance(double cancellation) =>
        Subject.Tolerance(Math.Clamp(TermError * cancellation, Promised, 1e-6), 100 * cancellation);

    /// <summary>An operator's image of one function over the other, by value and by slope.</summary>
    private readonly record struct Image(Complex OfValue, Complex OfSlope, double Cancellation);
}
