namespace QnmVerify.Oracles.Tables;

/// <summary>What we conclude about a number or a row, from best to worst.</summary>
public enum Verdict
{
    /// <summary>It is within the tolerance of our value.</summary>
    Agrees,

    /// <summary>It is outside our domain, or our own error is too large to tell, or it states nothing.</summary>
    Undecided,

    /// <summary>
    /// It is further from ours than the tolerance and our error together, or is not finite, or cannot exist.
    /// </summary>
    Differs,
}

/// <summary>One number of a table beside ours.</summary>
/// <param name="Quantity">What the number stands for.</param>
/// <param name="Theirs">The table's value.</param>
/// <param name="Ours">Our value, in the table's conventions.</param>
/// <param name="OurError">The estimate of the absolute error of our value.</param>
/// <param name="Tolerance">The absolute difference that was allowed.</param>
/// <param name="Digits">Significant digits that agree, as far as ours are known; for a zero, decimal places.</param>
/// <param name="Verdict">The conclusion.</param>
public sealed record Comparison(
    Quantity Quantity, Complex Theirs, Complex Ours, double OurError, double Tolerance, double Digits, Verdict Verdict)
{
    /// <summary>The distance between the two values.</summary>
    public double Difference => (Theirs - Ours).Magnitude;

    /// <summary>The digits that agree, with none for a zero, which any other zero matches.</summary>
    internal double SignificantDigits { get; init; }

    internal string Name { get; init; } = "";

    /// <summary>Whether the table allows the number so much that agreeing would say nothing.</summary>
    internal bool IsVacuous { get; init; }
}

/// <summary>The conclusion about one row.</summary>
public sealed class RowVerdict
{
    internal RowVerdict(TableRow row, IReadOnlyList<Comparison> comparisons, string? reason, Verdict atLeast)
    {
        (Row, Comparisons, Reason) = (row, comparisons, reason);
        foreach (Comparison next in comparisons)
        {
            if (Worst is null || (next.Verdict, -next.Digits).CompareTo((Worst.Verdict, -Worst.Digits)) > 0)
            {
                Worst = next;
            }
        }

        Verdict = Worst?.Verdict > atLeast ? Worst.Verdict : atLeast;
    }

    /// <summary>The row.</summary>
    public TableRow Row { get; }

    /// <summary>Each of its numbers beside ours. Empty when we have no value for the row.</summary>
    public IReadOnlyList<Comparison> Comparisons { get; }

    /// <summary>Why the row is undecided, the nearest explanation of its difference, or a remark.</summary>
    public string? Reason { get; internal set; }

    /// <summary>The comparison with the worst verdict and, among those, the fewest digits.</summary>
    public Comparison? Worst { get; }

    /// <summary>The worst verdict on any of the row's numbers.</summary>
    public Verdict Verdict { get; }

    /// <summary>Whether the row is undecided through the table's own fault, which stops a pass.</summary>
    internal bool IsIncomplete => Verdict == Verdict.Undecided
        && (Row.Missing is not null || Row.Claims.Count == 0 || Comparisons.Any(one => one.IsVacuous));

    /// <summary>How far from the printed spin the row was judged, to allow for its rounding.</summary>
    internal double Shift { get; init; }

    /// <summary>The digits in which this reading of a row matches the numbers that differed in another.</summary>
    internal double DigitsMended(RowVerdict before) => Comparisons
        .Where((_, i) =>
            before.Comparisons.Count != Comparisons.Count || before.Comparisons[i].Verdict == Verdict.Differs)
        .Select(one => one.Quantity == Quantity.Mixing ? one.Digits : one.SignificantDigits).DefaultIfEmpty(0).Max();
}
