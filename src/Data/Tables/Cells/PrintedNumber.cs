namespace QnmVerify.Data.Tables;

/// <summary>A real number as one cell prints it. The default is a zero that shows no precision.</summary>
/// <param name="Value">The number.</param>
/// <param name="Last">The power of ten of its last digit, or null for a bare <c>0</c> or <c>0.0</c>.</param>
/// <param name="Digits">Its significant digits; none for a zero.</param>
internal readonly record struct PrintedNumber(double Value, int? Last, int Digits)
{
    /// <summary>Whether it has an exponent.</summary>
    public bool IsScientific { get; init; }

    /// <summary>Whether the cell states its own precision, by a mark or an uncertainty.</summary>
    public bool IsMarked { get; init; }

    /// <summary>The uncertainty in <c>0.139(2)</c> or <c>0.139 ± 0.002</c>.</summary>
    public double? Stated { get; init; }

    /// <summary>The <c>%</c> or <c>°</c> that follows it, if any.</summary>
    public char Suffix { get; init; }

    /// <summary>One unit in its last digit.</summary>
    public double Unit => Last is int last ? Math.Pow(10, last) : 0;
}
