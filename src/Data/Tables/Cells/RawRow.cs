using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// One row of any format, as text. A cell that cannot be read is reported with its line and its column.
/// </summary>
internal readonly record struct RawRow(Place Place, Header Header, IReadOnlyList<string> Cells)
{
    private const int LargestIndex = 1_000_000;

    /// <summary>A cell or, beyond the last column, one of the header's labels.</summary>
    public string Text(int column) =>
        column >= Header.Headings.Count ? Header.Labels[column - Header.Headings.Count].Text
        : column < Cells.Count ? Cells[column]
        : throw Broken(column, Invariant($"The row ends after {Cells.Count} of its {Header.Headings.Count} cells."));

    public bool IsEmpty(int column) => Text(column).Length == 0;

    public PrintedNumber Number(int column) =>
        NumberText.TryParse(Text(column), out PrintedNumber number) ? number : throw Not(column, "a number");

    public double Finite(int column) =>
        Number(column).Value is var value && double.IsFinite(value) ? value : throw Not(column, "a finite number");

    public int Integer(int column) =>
        NumberText.TryParse(Text(column), out PrintedNumber number)
        && double.IsInteger(number.Value) && Math.Abs(number.Value) <= LargestIndex
            ? (int)number.Value
            : throw Not(column, "a small whole number");

    /// <summary>The error for a cell that is not what its column needs.</summary>
    public InputException Not(int column, string expected) => Broken(
        column,
        IsEmpty(column)
            ? $"The cell is empty, but must be {expected}."
            : $"'{Place.Excerpt(Text(column))}' is not {expected}.");

    public InputException Broken(int column, string cause) =>
        column - Header.Headings.Count is >= 0 and var label
            ? Place.Broken($"For the label {Header.Labels[label].Name}: {cause}")
            : Header.Broken(Place, column, cause);
}
