using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class FrequenciesCheck : ModeCheck
{
    private const double Tolerance = 1e-11;

    public override string Name => "frequencies";

    public override string Statement =>
        "A mode's frequency and separation constant equal those found without Leaver's method, by integrating the "
        + "radial and angular equations from their ends and matching the solutions.";

    protected override IEnumerable<ModeCase> ChosenCases =>
    [
        ModeCase.Of("220", 0.7),
        ModeCase.Of("220", 0),
        ModeCase.Of("3,-2,1,-1", 0.9),
        ModeCase.Of("2,-2,3", 0.99),
        ModeCase.Of("8,5,2", -0.6),
        ModeCase.Of("227", 0.99),
        ModeCase.Of("220", 0.9999),
        ModeCase.Of("20,13,0", 0.5),
    ];

    protected override int QuickCount => 8;

    protected override int ThoroughCount => 300;

    public override Outcome Evaluate(ModeCase c)
    {
        QuasinormalMode mode = Tested.Solve(c);

        // Rounding spoils some routes for some modes. A wrong frequency is confirmed by none.
        return ShootingFrequency.Near(c.Spin.Value, c.Mode.M, mode.Omega, mode.SeparationConstant, tolerance: 1e-15)
            .Select(found => Compare(c, mode, found.Omega, found.A))
            .MinBy(outcome => outcome.Severity);
    }

    private static Outcome Compare(ModeCase c, QuasinormalMode mode, Complex omega, Complex eigenvalue)
    {
        Complex lambda = RadialTeukolsky.Of(c.Spin.Value, -2, c.Mode.M, omega, eigenvalue).Lambda;
        double scale = Math.Max(1, eigenvalue.Magnitude);
        return Outcome.Worst(
            Outcome.Absolute(mode.Omega, omega, Tolerance, "omega"),
            Outcome.Absolute(mode.SeparationConstant / scale, eigenvalue / scale, Tolerance, "A"),
            Outcome.Absolute(mode.Lambda / scale, lambda / scale, Tolerance, "lambda"),
            Outcome.Holds(omega.Real * c.Mode.Sign > 0, "Re omega has the mode's sign"),
            Outcome.Holds(mode.Error is > 0 and < Tolerance, "the stated error is above 0 and below 1e-11"));
    }
}
