using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class AngularEquationCheck : SolverCheck<HarmonicCase>
{
    private static readonly double[] Angles = [0.5, 1.4, 2.5];

    public override string Name => "angular-equation";

    public override string Statement =>
        "A spheroidal harmonic satisfies its differential equation, with derivatives taken from its Fourier series. "
        + "Its ladder steps, up and down, equal Chandrasekhar's operators applied to it.";

    protected override IEnumerable<HarmonicCase> ChosenCases =>
        [new(-2, 2, 2, new Complex(0.37, -0.06)), new(-2, 3, -1, 0), new(2, 5, 3, new Complex(-2, 1))];

    protected override int QuickCount => 5;

    public override HarmonicCase Generate(Random random) => HarmonicCase.Draw(random);

    public override IEnumerable<HarmonicCase> Shrink(HarmonicCase c) => c.Shrink();

    public override Outcome Evaluate(HarmonicCase c)
    {
        SpheroidalHarmonic harmonic = Tested.Harmonic(c.S, c.L, c.M, c.C);
        var derivatives = FourierDerivatives(harmonic);
        return Outcome.Worst(Angles.SelectMany(theta =>
        {
            (Complex slope, Complex curvature) = derivatives(theta);
            PowerSeries local =
                c.Equation.Expand(harmonic.SeparationConstant, theta, (harmonic.Evaluate(theta), slope));

            // Each derivative brings a factor of about l.
            Outcome Compare(Complex actual, Complex expected, int order, string what) =>
                new((actual - expected).Magnitude / Math.Pow(c.L + 1, order), Promised) { Detail = what };

            return ((int[])[-2, -1, 1, 2])
                .Select(steps => Compare(
                    harmonic.Ladder(theta, steps),
                    c.Equation.Ladder(local, theta, steps),
                    Math.Abs(steps),
                    Invariant($"{steps} ladder steps")))
                .Append(Compare(curvature, 2 * local[2], 2, "the equation"));
        }));
    }

    /// <summary>S is a cosine series in theta when m + s is even, and a sine series when it is odd.</summary>
    private static Func<double, (Complex Slope, Complex Curvature)> FourierDerivatives(SpheroidalHarmonic harmonic)
    {
        int count = harmonic.MaxL + 2;
        double phase = int.IsEvenInteger(harmonic.M + harmonic.SpinWeight) ? 0 : Math.PI / 2;
        var samples = Enumerable.Range(0, count).Select(j => Math.PI * (j + 0.5) / count)
            .Select(theta => (Theta: theta, Value: harmonic.Evaluate(theta))).ToArray();
        var terms = Enumerable.Range(1, count - 1).Select(k => (K: k, Amplitude: samples.Aggregate(
            Complex.Zero, (sum, at) => sum + (2.0 / count * at.Value * Math.Cos((k * at.Theta) - phase))))).ToArray();
        return theta => terms.Aggregate(
            (Slope: Complex.Zero, Curvature: Complex.Zero),
            (sum, term) => (
                sum.Slope - (term.K * term.Amplitude * Math.Sin((term.K * theta) - phase)),
                sum.Curvature - (term.K * term.K * term.Amplitude * Math.Cos((term.K * theta) - phase))));
    }
}
