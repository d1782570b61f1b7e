namespace QnmVerify.Oracles.Tables;

/// <summary>How near some rows are to our values.</summary>
/// <param name="Rows">Their number.</param>
/// <param name="FewestDigits">The digits that agree in the worst of them.</param>
/// <param name="Tolerance">The least <see cref="TableOptions.Tolerance"/> at which all of them would agree.</param>
internal readonly record struct Closeness(long Rows, double FewestDigits, double Tolerance)
{
    public static Closeness Empty => new(0, double.PositiveInfinity, 0);

    /// <summary>Whether it is our own error that hides further digits of the worst row.</summary>
    public bool IsOurLimit { get; private init; }

    public Closeness With(RowVerdict verdict) => new(
        Rows + 1,
        Math.Min(FewestDigits, verdict.Worst?.Digits ?? 0),
        verdict.Comparisons.Aggregate(Tolerance, (most, one) =>
            Math.Max(most, (one.Difference + one.OurError) / Math.Max(1, one.Theirs.Magnitude))))
    {
        IsOurLimit = verdict.Worst is { } worst && worst.Digits < FewestDigits
            ? worst.OurError > worst.Difference
            : IsOurLimit,
    };
}
