using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// Where something stands in a file: a line or, in a file that has no lines, a row. Both count from 1.
/// </summary>
/// <param name="Number">The line or the row.</param>
/// <param name="Noun">Which of the two it is.</param>
/// <param name="Table">The sheet, group or array, in a file that names its tables.</param>
internal readonly record struct Place(long Number, string Noun = "Line", string? Table = null)
{
    /// <summary>Text from the file, cut to a length that fits in a message.</summary>
    public static string Excerpt(string text, int length = 40) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "...";

    public InputException Broken(string cause, string? column = null) =>
        new($"{this}{(column is null ? "" : ", column " + column)}: {cause}");

    public override string ToString() => Invariant($"{Noun} {Number}{(Table is null ? "" : " of " + Table)}");
}
