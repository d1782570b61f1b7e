using QnmVerify.Oracles.Reference;

namespace QnmVerify.Oracles.Tables;

/// <summary>Where the tolerance for a number comes from.</summary>
[Flags]
internal enum ToleranceSources
{
    None = 0,
    Given = 1,
    StatedError = 2,
    LastDigit = 4,
}

/// <summary>Holds one number against ours.</summary>
/// <param name="Given">The user's tolerance, absolute below 1 and relative above, if there is one.</param>
internal readonly record struct ClaimJudge(double? Given)
{
    /// <summary>Printing 17 digits is no claim that they are right, so the last digit never counts for less.</summary>
    public const double Floor = 1e-8;

    public ToleranceSources Source(Claim claim) =>
        Given is not null ? ToleranceSources.Given
        : claim.Error is not null ? ToleranceSources.StatedError
        : ToleranceSources.LastDigit;

    /// <summary>The tolerance on each of the number's two parts. They differ only for the last digit.</summary>
    public (double First, double Second) Tolerances(Claim claim)
    {
        Rounding unit = claim.Rounding;
        double second = unit.HasNoPhase ? unit.First
            : unit.IsPolar ? unit.Second * (claim.Value.Magnitude + unit.First)
            : unit.Second;

        // A spreadsheet drops the last digits of a value and keeps its error bar, so that much rounding is allowed.
        double? stated = claim.Error + Math.Min(double.Hypot(unit.First, second) / 2, Floor);
        return (Given * Math.Max(1, claim.Value.Magnitude) ?? stated) is double tolerance
            ? (tolerance, tolerance)
            : (Math.Max(unit.First, Floor), Math.Max(second, Floor));
    }

    public Comparison Compare(Claim claim, Estimate estimate)
    {
        Complex theirs = claim.Value;
        Complex ours = claim.Rounding.HasNoPhase ? estimate.Value.Magnitude : estimate.Value;
        double error = estimate.Error;
        (double first, double second) = Tolerances(claim);
        (double gap, double allowed) = Source(claim) == ToleranceSources.LastDigit
            ? WorsePart(claim, ours, first, second)
            : ((theirs - ours).Magnitude, first);
        double excess = gap - allowed;

        // Two error bars agree when they overlap, unless ours is the wider and is too wide to be a test of theirs.
        bool agrees = Source(claim) == ToleranceSources.StatedError
            ? excess <= error && error <= Math.Max(2 * first, Floor) && error <= Math.Max(ours.Magnitude, Floor)
            : excess <= -error;
        Verdict verdict = !Complex.IsFinite(theirs) || excess > error ? Verdict.Differs
            : agrees ? Verdict.Agrees
            : Verdict.Undecided;
        double shown = verdict == Verdict.Agrees ? Math.Max(first, second) : allowed;
        double digits = Digits(theirs, ours, error, verdict);
        return new Comparison(claim.Quantity, theirs, ours, error, shown, digits, verdict);
    }

    /// <summary>The gap and the tolerance of whichever printed part is further beyond its tolerance.</summary>
    private static (double Gap, double Allowed) WorsePart(Claim claim, Complex ours, double first, double second)
    {
        Complex theirs = claim.Value;
        Complex gap = claim.Rounding.IsPolar
            ? new Complex(
                theirs.Magnitude - ours.Magnitude,
                Math.Min(theirs.Magnitude, ours.Magnitude) * (theirs * Complex.Conjugate(ours)).Phase)
            : theirs - ours;
        (double inFirst, double inSecond) = (Math.Abs(gap.Real), Math.Abs(gap.Imaginary));
        return inFirst - first >= inSecond - second ? (inFirst, first) : (inSecond, second);
    }

    private static double Digits(Complex theirs, Complex ours, double error, Verdict verdict)
    {
        // A zero, or the rounding noise printed for one, has no significant digit. Count decimal places.
        if (verdict == Verdict.Agrees && Math.Min(theirs.Magnitude, ours.Magnitude) <= Math.Max(error, 1e-20))
        {
            return Agreement.Digits(1 + Math.Max((theirs - ours).Magnitude, error), 1);
        }

        double known = Agreement.Digits(ours.Magnitude + error, ours.Magnitude);
        return error < ours.Magnitude ? Math.Min(Agreement.Digits(theirs, ours), known) : 0;
    }
}
