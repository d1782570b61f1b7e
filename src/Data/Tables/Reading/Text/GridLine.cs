using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>One line of anything that is laid out in rows: a title, a comment, the header or a row.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="Text">The whole of it.</param>
/// <param name="Cells">Its cells, unless it is text whose separator is still to be found.</param>
internal sealed partial record GridLine(Place Place, string Text, string[]? Cells)
{
    /// <summary>Which table of the file it belongs to.</summary>
    public long Part { get; init; }

    public bool IsComment { get; init; }

    /// <summary>Nothing but separators, empty quotes, or a rule drawn under the header.</summary>
    public bool IsBlank =>
        Text.All(c => char.IsWhiteSpace(c) || c is ',' or ';' or '|' or '"' or '-' or '=' or ':' or '+');

    // A row whose first cell is a spreadsheet's #VALUE!, #N/A or ##### is a broken row, not a comment.
    [GeneratedRegex("""^\s*(?:"?#(?!(?:N/?[ADV]|[\p{Lu}/0¡¿]+[!?]|##+)"?\s*[,;\t]\s*[^\s,;])|[%!]|//|\(\*|```)""")]
    private static partial Regex Comment { get; }

    public static GridLine OfText(long number, string text) =>
        new(new Place(number), text, null) { IsComment = Comment.IsMatch(text) };

    public static GridLine OfCells(Place place, string[] cells, long part)
    {
        string text = string.Join('\t', cells);
        return new GridLine(place, text, cells) { Part = part, IsComment = text is ['#', ..] && Comment.IsMatch(text) };
    }

    /// <summary>Prose that may hold labels for the rows below it.</summary>
    public static GridLine OfTitle(Place place, string text, long part) =>
        new(place, text, []) { Part = part, IsComment = true };

    /// <summary>The cells without the empty ones that trailing separators leave.</summary>
    public static string[] TrimEnd(string[] cells) =>
        cells is [.., ""] ? cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)] : cells;

    /// <summary>Whether a line that is not part of a table holds little but results, as a row does.</summary>
    public static bool LooksLikeRow(string[] cells) =>
        cells.Count(NumberText.IsFractional) >= 2 && 2 * cells.Count(NumberText.IsNumber) > cells.Count(c => c != "");

    /// <summary>The same, under any separator.</summary>
    public static bool LooksLikeRow(string text) =>
        Separator.All.Any(separator => LooksLikeRow(separator.Split(text)));

    public string[] Split(Separator separator) => TrimEnd(Cells ?? separator.Split(Text));

    /// <summary>The ways to read the line as a header. NumPy and gnuplot keep theirs in a comment.</summary>
    public IEnumerable<(Separator Separator, string[] Headings)> AsHeader()
    {
        string text = Text.TrimStart('#', '%', '!', '/', ' ');
        return Cells is not null
            ? [(Separator.Comma, TrimEnd([.. Cells.Select(cell => cell.TrimStart('#', ' '))]))]
            : Separator.All.Select(separator => (separator, TrimEnd(separator.Split(text))))
                .Concat(SpacedCells.AsHeadings(text).Select(headings => (Separator.Spaces, headings)));
    }
}
