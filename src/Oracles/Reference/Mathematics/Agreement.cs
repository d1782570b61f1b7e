namespace QnmVerify.Oracles.Reference;

/// <summary>Says how well two values agree, in the terms that a reader of a table uses.</summary>
internal static class Agreement
{
    /// <summary>The most digits that are ever claimed: what a double holds.</summary>
    public const double MaxDigits = 16;

    /// <summary>
    /// The significant digits that agree: -log10 of the difference over the larger value, rounded down to a tenth,
    /// from 0 to <see cref="MaxDigits"/>. A value that is not finite agrees in no digit.
    /// </summary>
    public static double Digits(Complex theirs, Complex ours)
    {
        if (!Complex.IsFinite(theirs) || !Complex.IsFinite(ours))
        {
            return 0;
        }

        double relative = theirs == ours ? 0 : (theirs - ours).Magnitude / Math.Max(theirs.Magnitude, ours.Magnitude);
        return relative >= 1 ? 0 : Math.Min(Math.Floor(-10 * Math.Log10(relative)) / 10, MaxDigits);
    }
}
