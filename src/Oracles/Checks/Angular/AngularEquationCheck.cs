using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class AngularEquationCheck : HarmonicCheck
{
    private static readonly double[] Angles = [0.5, 1.4, 2.5];

    public override string Name => "angular-equation";

    public override string Statement =>
        "A spheroidal harmonic satisfies its differential equation, with derivatives taken from its Fourier series. "
        + "Our ladder steps, up and down, equal Chandrasekhar's operators applied to it.";

    public override string Shares =>
        "It takes the harmonic and A from the solver, and the equation as Teukolsky wrote it.";

    protected override IEnumerable<HarmonicCase> ChosenCases =>
        [new(-2, 2, 2, new Complex(0.37, -0.06)), new(-2, 3, -1, 0), new(2, 5, 3, new Complex(-2, 1))];

    public override Outcome Evaluate(HarmonicCase c)
    {
        var harmonic = new SampledHarmonic(c.L, c.Equation, angles => Subject.Harmonic(c.S, c.L, c.M, c.C, angles));
        Complex eigenvalue = Examinee.Need(harmonic.A, "A");
        SpheroidalHarmonic? ours = Subject.IsOurs ? Tested.Harmonic(c.S, c.L, c.M, c.C) : null;
        return Outcome.Worst(Angles.SelectMany(theta =>
        {
            PowerSeries local = harmonic.Expand(eigenvalue, theta);

            // Each derivative brings a factor of about l. An error in the samples gains more, from the last terms.
            Outcome Compare(Complex actual, Complex expected, int order, string what) => Outcome.Absolute(
                (actual - expected) / (Math.Pow(c.L + 1, order) * harmonic.Largest),
                0,
                Subject.Tolerance(Promised, 1000),
                what);

            return ((int[])(ours is null ? [] : [-2, -1, 1, 2]))
                .Select(steps => Compare(
                    ours!.Ladder(theta, steps),
                    c.Equation.Ladder(local, theta, steps),
                    Math.Abs(steps),
                    Invariant($"{steps} ladder steps")))
                .Append(Compare(harmonic.Derivative(theta, 2), 2 * local[2], 2, "the equation"));
        }));
    }
}
