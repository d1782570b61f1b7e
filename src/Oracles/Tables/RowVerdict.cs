namespace QnmVerify.Oracles.Tables;

/// <summary>What we conclude about a number or a row, from best to worst.</summary>
public enum Verdict
{
    /// <summary>It is within the tolerance of our value.</summary>
    Agrees,

    /// <summary>It is outside our domain, or our own error is too large to tell.</summary>
    Undecided,

    /// <summary>It is further from our value than the tolerance and our error together, or is not finite.</summary>
    Differs,
}

/// <summary>One number of a table beside ours.</summary>
/// <param name="Quantity">What the number stands for.</param>
/// <param name="Theirs">The table's value.</param>
/// <param name="Ours">Our value, in the table's conventions.</param>
/// <param name="OurError">The bound on the absolute error of our value.</param>
/// <param name="Tolerance">The absolute difference that was allowed.</param>
/// <param name="Digits">Significant digits that agree, as far as ours are known; for a zero, decimal places.</param>
/// <param name="Verdict">The conclusion.</param>
public sealed record Comparison(
    Quantity Quantity, Complex Theirs, Complex Ours, double OurError, double Tolerance, double Digits, Verdict Verdict)
{
    /// <summary>The distance between the two values.</summary>
    public double Difference => (Theirs - Ours).Magnitude;
}

/// <summary>The conclusion about one row.</summary>
public sealed class RowVerdict
{
    internal RowVerdict(TableRow row, IReadOnlyList<Comparison> comparisons, string? reason)
    {
        (Row, Comparisons, Reason) = (row, comparisons, reason);
        foreach (Comparison next in comparisons)
        {
            if (Worst is null || next.Verdict > Verdict || (next.Verdict == Verdict && next.Digits < Worst.Digits))
            {
                Worst = next;
            }
        }
    }

    /// <summary>The row.</summary>
    public TableRow Row { get; }

    /// <summary>Each of its numbers beside ours. Empty when we have no value for the row.</summary>
    public IReadOnlyList<Comparison> Comparisons { get; }

    /// <summary>Why the row is undecided, or what else its reader should know.</summary>
    public string? Reason { get; }

    /// <summary>The comparison with the worst verdict and, among those, the fewest digits.</summary>
    public Comparison? Worst { get; }

    /// <summary>The worst verdict on any of the row's numbers.</summary>
    public Verdict Verdict => Worst?.Verdict ?? Verdict.Undecided;
}
