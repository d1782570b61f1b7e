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

/// <summary>What a number may differ by: so much in each of its parts, and then a further distance.</summary>
internal readonly record struct Allowance(double First, double Second, double Distance)
{
    public double Finest => Math.Min(First, Second) + Distance;

    /// <summary>How far a gap, with the two parts as its real and imaginary ones, lies outside.</summary>
    public double Excess(Complex gap)
    {
        (double first, double second) = (Math.Abs(gap.Real) - First, Math.Abs(gap.Imaginary) - Second);
        return (first > 0 && second > 0 ? double.Hypot(first, second) : Math.Max(first, second)) - Distance;
    }

    /// <summary>The allowance of the part that is further outside or, if neither is, the wider one.</summary>
    public double Shown(Complex gap) => Distance + (Excess(gap) <= 0 && double.IsFinite(First + Second)
        ? Math.Max(First, Second)
        : Math.Abs(gap.Real) - First >= Math.Abs(gap.Imaginary) - Second ? First : Second);
}

/// <summary>Holds one number against ours. This is the whole model of precision.</summary>
/// <param name="Given">The user's tolerance, absolute below 1 and relative above, if there is one.</param>
internal readonly record struct ClaimJudge(double? Given)
{
    // Printing 17 digits is no claim that they are right, so the last digit of a number near 1 never counts for less.
    private const double Floor = 1e-8;

    // An error that is itself a few roundings of a double is no more than a guess.
    private const double LeastRelativeError = 1e-12;

    // A number below its own allowance is judged as a zero, provided that a zero has two decimals.
    private const double CoarsestZero = 0.011;

    public ToleranceSources Source(Claim claim) =>
        Given is not null ? ToleranceSources.Given
        : (claim.Error ?? claim.Precision.First.Stated ?? claim.Precision.Second.Stated) is not null
            ? ToleranceSources.StatedError
            : ToleranceSources.LastDigit;

    /// <summary>Their value less ours, in the two parts that the table prints. A phase counts as an arc.</summary>
    public static Complex Gap(Claim claim, Complex value)
    {
        (Complex theirs, Complex ours) = (claim.Value, claim.Precision.Project(value));
        return claim.Precision.IsPolar
            ? new Complex(
                theirs.Magnitude - ours.Magnitude,
                Math.Min(theirs.Magnitude, ours.Magnitude) * (theirs * Complex.Conjugate(ours)).Phase)
            : theirs - ours;
    }

    /// <param name="claim">The number.</param>
    /// <param name="noise">The least that its digits are allowed, however small it is.</param>
    public Allowance Allow(Claim claim, double noise = 0)
    {
        double size = Complex.IsFinite(claim.Value) ? claim.Value.Magnitude : 1;
        if (Given is double given)
        {
            return new Allowance(0, 0, given * Math.Max(1, size));
        }

        // Absolute from 0.1 to 1, and in proportion to the number beyond either end.
        double floor = Math.Max(Floor * Math.Max(size, Math.Min(1, 10 * size)), noise);
        (PartPrecision first, PartPrecision second, bool isPolar) = claim.Precision;
        double arc = !isPolar ? 1 : first.IsAbsent ? 1 : size + first.Unit;
        return new Allowance(Part(first, 1), Part(second, arc), claim.Error ?? 0);

        // A digit may have been cut off, not rounded, but a whole unit is a different digit, as 5 is for 4.
        double Part(PartPrecision part, double scale) => part.IsAbsent ? double.PositiveInfinity
            : part.Stated is null && claim.Error is null
                ? Math.Max(scale * part.Unit * (part.Unit < 1 ? 1 - 1e-6 : 0.5), floor)
                : Math.Max(scale * ((part.Stated ?? 0) + (part.Unit / 2)), Math.Max(LeastRelativeError * size, noise));
    }

    public Comparison Compare(Claim claim, Estimate estimate)
    {
        (Complex theirs, Complex ours) = (claim.Value, claim.Precision.Project(estimate.Value));
        bool isPhaseAlone = claim.Precision is { IsPolar: true, First.IsAbsent: true };
        double error = isPhaseAlone ? estimate.Error / Math.Max(estimate.Value.Magnitude, 1e-300) : estimate.Error;
        Allowance allowance = Allow(claim, estimate.Noise);
        Complex gap = Gap(claim, estimate.Value);
        (double excess, double allowed) = (allowance.Excess(gap), allowance.Shown(gap));

        // Our error counts in the table's favour, unless it is too wide to be a test of the table.
        bool isTest = Given is null
            && error <= Math.Max(2 * allowance.Finest, Floor) && error <= Math.Max(ours.Magnitude, Floor);
        Verdict verdict = !Complex.IsFinite(theirs) || !(excess <= error) ? Verdict.Differs
            : isTest || excess <= -error ? Verdict.Agrees
            : Verdict.Undecided;
        double digits = error < ours.Magnitude
            ? Math.Min(Agreement.Digits(theirs, ours), Agreement.Digits(ours.Magnitude + error, ours.Magnitude))
            : 0;

        // A zero, or the rounding noise printed for one, has no significant digit. Count decimal places, as for
        // the components of a unit vector.
        bool isZero = verdict == Verdict.Agrees && (digits < 1 || claim.Quantity == Quantity.Mixing)
            && (allowed <= CoarsestZero || theirs == ours);
        bool isVacuous = verdict == Verdict.Agrees && !isZero && digits < 0.5;
        return new Comparison(
            claim.Quantity, theirs, ours, error, allowed,
            isZero ? Agreement.Digits(1 + Math.Max((theirs - ours).Magnitude, error), 1) : digits,
            isVacuous ? Verdict.Undecided : verdict)
        {
            Name = claim.Name,
            SignificantDigits = digits,
            IsVacuous = isVacuous,
        };
    }
}
