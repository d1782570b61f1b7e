using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// Where something stands in a file: a line or, in a file that has no lines, a row. Both count from 1.
/// </summary>
internal readonly record struct Place(long Number, string Noun = "Line")
{
    /// <summary>Text from the file, cut to a length that fits in a message.</summary>
    public static string Excerpt(string text, int length = 40) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "...";

    public InputException Broken(string cause, string? column = null) =>
        new(Invariant($"{Noun} {Number}{(column is null ? "" : ", column " + column)}: {cause}"));
}
