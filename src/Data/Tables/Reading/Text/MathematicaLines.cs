using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>Mathematica's list of lists, or one list after another. A list inside a row is flattened into it.</summary>
internal sealed partial class MathematicaLines(TextContent text) : IDisposable
{
    private readonly StreamReader reader = new(text.Rewind());
    private readonly StringBuilder cell = new();
    private long line = 1;
    private bool isQuoted;

    [GeneratedRegex("""^(?>\s|\(\*(?s:.*?)\*\))*(?:\w+\s*=\s*)?\{\s*(?:(?<nested>\{)|[-+.0-9]|"[^"]*"\s*,)""")]
    private static partial Regex Opening { get; }

    [GeneratedRegex(@"^(?<top>-?[0-9]{1,15})/(?<bottom>[0-9]{1,15})$")]
    private static partial Regex Fraction { get; }

    [GeneratedRegex(@"^[\s;]*(?:\w+\s*=\s*)?$", RegexOptions.NonBacktracking)]
    private static partial Regex BetweenLists { get; }

    public static bool Begins(string start) => Opening.IsMatch(start);

    public static IEnumerable<GridLine> Read(TextContent text)
    {
        using var lines = new MathematicaLines(text);
        foreach (GridLine row in lines.Rows(Opening.Match(text.Start()).Groups["nested"].Success ? 2 : 1))
        {
            yield return row;
        }
    }

    public void Dispose() => reader.Dispose();

    private IEnumerable<GridLine> Rows(int rowDepth)
    {
        List<string> cells = [];
        (int depth, int brackets, long first, long part, char previous) = (0, 0, 0, 0, ' ');
        for (int next; (next = Next()) >= 0;)
        {
            char c = (char)next;
            isQuoted ^= c == '"';
            brackets += isQuoted ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
            if (isQuoted || brackets > 0 || c is not ('{' or '}' or ','))
            {
                cell.Append(
                    cell.Length + cells.Count < TextContent.MaxLineBytes ? c : throw TextContent.TooLong(line, "row"));
                continue;
            }

            string content = cell.ToString().Trim();
            cell.Clear();
            if (depth >= rowDepth && c != '{' && (previous != '}' || content.Length > 0))
            {
                cells.Add(Plain(content));
            }
            else if (depth == 0 ? c == '}' || !BetweenLists.IsMatch(content) : content.Length > 0)
            {
                throw new Place(line).Broken($"'{Place.Excerpt(content + c)}' is not part of a row of the list.");
            }

            (depth, previous) = (depth + (c == '{' ? 1 : c == '}' ? -1 : 0), c);
            first = c == '{' && depth == rowDepth ? line : first;
            if (c == '}' && depth == rowDepth - 1)
            {
                yield return GridLine.OfCells(new Place(first), [.. cells], part);
                cells.Clear();
            }

            part += c == '}' && depth == 0 && rowDepth > 1 ? 1L << 32 : 0;
        }

        if (depth > 0 || !BetweenLists.IsMatch(cell.ToString()))
        {
            throw new Place(line).Broken("The list is not closed, or other text follows it.");
        }
    }

    private static string Plain(string content) => Fraction.Match(content) is { Success: true, Groups: var parts }
        ? (Number(parts["top"]) / Number(parts["bottom"])).ToString("E16", CultureInfo.InvariantCulture)
        : content.Trim('"').Replace(@"\\", @"\", StringComparison.Ordinal);

    private static double Number(Group digits) => double.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    /// <summary>The next character that is neither in a comment nor a break inside a long number.</summary>
    private int Next()
    {
        int comments = 0;
        for (int c; (c = reader.Read()) >= 0;)
        {
            line += c == '\n' ? 1 : 0;
            if ((!isQuoted && c == '(' && reader.Peek() == '*') || (comments > 0 && c == '*' && reader.Peek() == ')'))
            {
                comments += c == '(' ? 1 : -1;
                reader.Read();
            }
            else if (c == '\\' && reader.Peek() is '\r' or '\n')
            {
                reader.ReadLine();
                line++;
            }
            else if (comments == 0)
            {
                return c;
            }
        }

        return comments == 0 ? -1 : throw new Place(line).Broken("A comment is not closed.");
    }
}
