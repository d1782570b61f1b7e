using System.Text.RegularExpressions;
using Markdig;

namespace QnmVerify.Data.Tables;

/// <summary>
/// The tables in a Markdown page. Markdig reads what is inside a cell. It is not given the page, which it would hold
/// in memory, and whose malformed rows it would take for prose.
/// </summary>
internal static partial class MarkdownLines
{
    [GeneratedRegex(@"^(?=[^\n]*\|)(?=[^\n]*-)[ \t|:+-]+\r?$", RegexOptions.Multiline)]
    private static partial Regex Rule { get; }

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Bar { get; }

    public static bool Holds(string start) => Rule.IsMatch(start);

    public static IEnumerable<GridLine> Read(TextContent text, ReadContext context)
    {
        (long part, bool isInTable) = (0, false);
        foreach ((long number, string whole) in text.Lines())
        {
            string line = whole.Trim();
            bool hasCells = Bar.IsMatch(line);
            if (Rule.IsMatch(line) || (line.Length == 0 && isInTable))
            {
                continue;
            }

            // A table ends at prose. Blank lines do not end it, since the rows after them were meant as part of it.
            part += isInTable && !hasCells ? 1L << 32 : 0;
            isInTable = hasCells;
            if (hasCells)
            {
                string inner = line[(line[0] == '|' ? 1 : 0)..];
                string[] cells = Bar.Split(inner);
                yield return GridLine.OfCells(
                    new Place(number), [.. cells.Take(cells.Length - (cells[^1] == "" ? 1 : 0)).Select(Plain)], part);
                continue;
            }

            if (GridLine.LooksLikeRow(line))
            {
                context.Omit(null, $"{new Place(number)} is shaped like a row, but is outside every table.", true);
            }

            yield return GridLine.OfTitle(new Place(number), line, part);
        }
    }

    private static string Plain(string cell)
    {
        string text = cell.Trim();
        bool hasMarkup = text.Length < 1000 && (text is ['*' or '_' or '`' or '[' or '<', ..] || text.Contains('&')
            || text.Contains("</", StringComparison.Ordinal)) && text.Any(char.IsLetterOrDigit);
        return TeX.Plain(hasMarkup ? Markdown.ToPlainText(text) : text);
    }
}
