using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class HarmonicErrorsCheck : HarmonicCheck
{
    // What the quadrature leaves in the reference's coefficients.
    private const double ReferenceError = 1e-20;

    public override string Name => "harmonic-errors";

    public override string Statement =>
        "The error that a harmonic states is no less than the real errors of its separation constant and of each of "
        + "its coefficients, measured against shooting in 31 digits, and no more than 1e-10.";

    // An error is stated relative to the solver's own normalisation.
    public override CheckKind Kind => CheckKind.Internals;

    protected override IEnumerable<HarmonicCase> ChosenCases =>
        [new(-2, 2, 2, new Complex(0.37, -0.06)), new(-2, 4, 1, new Complex(6, -3))];

    protected override int QuickCount => 2 * StratumCount;

    public override Outcome Evaluate(HarmonicCase c) =>
        WithinStatedError(Subject.Harmonic(c.S, c.L, c.M, c.C, []), Followed(c), c.Lowest, Promised);

    internal static Outcome WithinStatedError(HarmonicAnswer answer, PreciseHarmonic exact, int lowest, double ceiling)
    {
        double stated = Examinee.Need(answer.Error, "errors of harmonics") + ReferenceError;

        // The first coefficient that is left out counts as zero.
        IEnumerable<Complex> coefficients = Examinee.Need(answer.Coefficients, "harmonic coefficients").Append(0);
        return Outcome.Worst(
            new Outcome((Examinee.Need(answer.A, "A") - exact.A).Magnitude, stated) { Detail = "A" },
            Coefficients(coefficients, exact, lowest, 1, stated),
            Outcome.Holds(stated < ceiling, "the stated error is within the promised accuracy"));
    }
}
