using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class SpheroidalHarmonicsCheck : SolverCheck<HarmonicCase>
{
    private const double Tolerance = 1e-12;
    private static readonly double[] Angles = [0, 0.4, Math.PI / 2, 2.3, Math.PI];

    public override string Name => "spheroidal-harmonics";

    public override string Statement =>
        "A spheroidal harmonic, its separation constant and its spherical coefficients equal those found by shooting "
        + "from both poles. The shooting follows the label l from c = 0, so the harmonic is also the right one.";

    protected override IEnumerable<HarmonicCase> ChosenCases =>
    [
        new(-2, 7, 2, 0.01),
        new(-2, 7, 2, 0),
        new(2, 3, -2, new Complex(0.5, -0.1)),
        new(-2, 4, 1, new Complex(6, -3)),
        new(-2, 3, 0, new Complex(1.5, -4)),
        new(-2, 16, 16, new Complex(7.3, -0.4)),
    ];

    protected override int QuickCount => 4;

    protected override int ThoroughCount => 150;

    public override HarmonicCase Generate(Random random) => HarmonicCase.Draw(random);

    public override IEnumerable<HarmonicCase> Shrink(HarmonicCase c) => c.Shrink();

    public override Outcome Evaluate(HarmonicCase c)
    {
        SpheroidalHarmonic harmonic = Tested.Harmonic(c.S, c.L, c.M, c.C);
        Complex eigenvalue = c.Equation.EigenvalueNear(c.Equation.FollowedEigenvalue(c.L));
        var shot = c.Equation.Harmonic(c.L, eigenvalue);
        Complex[] values = Sphere.Tabulate(theta => shot(theta).Value);
        int lowest = Math.Max(Math.Abs(c.S), Math.Abs(c.M));

        Outcome Coefficient(int l)
        {
            Complex expected = l < lowest ? 0 : Sphere.Coefficient(values, c.S, l, c.M);
            return Outcome.Absolute(harmonic.Coefficient(l), expected, 10 * Tolerance, Invariant($"b_{l}"));
        }

        double scale = Math.Max(1, eigenvalue.Magnitude);
        return Outcome.Worst(
        [
            .. Angles.Select(theta => Outcome.Absolute(
                harmonic.Evaluate(theta), shot(theta).Value, Tolerance, Invariant($"S at theta = {theta:g3}"))),
            Outcome.Absolute(harmonic.SeparationConstant / scale, eigenvalue / scale, Tolerance, "A"),
            .. Enumerable.Range(c.L - 1, 3).Select(Coefficient),
            Outcome.Holds(harmonic.Error is >= 0 and < Promised, "the stated error is below 1e-10"),
        ]);
    }
}
