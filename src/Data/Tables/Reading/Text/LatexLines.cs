using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>The tables in a LaTeX document, or the rows of one that was pasted without its environment.</summary>
internal sealed partial class LatexLines(ReadContext context, bool isFragment)
{
    private const string Group = @"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}";
    private const string Environments = @"\{(?:tabular[x*]?|longtable|array|tblr)\}";

    private readonly StringBuilder row = new();
    private readonly Dictionary<int, (int Rows, string Text)> spanning = [];
    private (long Part, long Line, bool IsInside) at = (0, 0, isFragment);

    [GeneratedRegex($@"\\begin{Environments}|\\documentclass")]
    private static partial Regex Opening { get; }

    [GeneratedRegex(@"^[^\n&]*&[^\n]*\\\\", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex RowOfCells { get; }

    [GeneratedRegex($@"(?<open>\\begin{Environments}(?:\[\w*\])?(?:\s*{Group}){{0,2}})|(?<close>\\end{Environments})"
        + @"|(?<row>\\\\\*?(?:\[[^\]]{0,20}\])?|\\tabularnewline|\\cr\b)")]
    private static partial Regex Structure { get; }

    [GeneratedRegex(@"\\(?:hline|(?:top|mid|bottom|col|bot)rule|end(?:first)?head|end(?:last)?foot|addlinespace)\b"
        + $@"(?:\[[^\]]*\])?|\\(?:cline|cmidrule(?:\([lr]*\))?|noalign|caption|rule{Group}){Group}")]
    private static partial Regex Rules { get; }

    [GeneratedRegex(
        $@"^\s*\\multi(?:(?<across>column)|row)(?:\[\w\])?\{{(?<count>[0-9]{{1,3}})\}}(?:{Group}|\*)(?<text>.*)$")]
    private static partial Regex Span { get; }

    [GeneratedRegex(@"(?<!\\)&")]
    private static partial Regex Ampersand { get; }

    [GeneratedRegex(@"(?<!\\)%.*")]
    private static partial Regex Comment { get; }

    public static bool Holds(string start) => Opening.IsMatch(start) || RowOfCells.IsMatch(start);

    public static IEnumerable<GridLine> Read(TextContent text, ReadContext context)
    {
        var reader = new LatexLines(context, isFragment: !Opening.IsMatch(text.Start()));
        return text.Lines().Append((0, @"\\")).SelectMany(line => reader.Take(line.Item1, line.Item2));
    }

    private IEnumerable<GridLine> Take(long number, string whole)
    {
        string line = Comment.Replace(whole, "");
        int from = 0;
        foreach (Match mark in Structure.Matches(line))
        {
            Add(number, line[from..mark.Index]);
            from = mark.Index + mark.Length;
            if (row.Length > 0)
            {
                yield return EndRow();
            }

            if (!mark.Groups["row"].Success)
            {
                at = (at.Part + (1L << 32), 0, mark.Groups["open"].Success);
                spanning.Clear();
            }
        }

        Add(number, line[from..]);
    }

    private void Add(long number, string text)
    {
        if (!at.IsInside)
        {
            if (GridLine.LooksLikeRow([.. Ampersand.Split(text).Select(TeX.Plain)]))
            {
                context.Omit(null, $"{new Place(number)} is shaped like a row, but is outside every table.", true);
            }
        }
        else if (Rules.Replace(text, "").Trim() is { Length: > 0 } content)
        {
            at.Line = row.Length == 0 ? number : at.Line;
            row.Append(row.Length <= TextContent.MaxLineBytes ? content : throw TextContent.TooLong(at.Line, "row"));
            row.Append(' ');
        }
    }

    private GridLine EndRow()
    {
        string[] pieces = Ampersand.Split(row.ToString());
        row.Clear();
        List<string> cells = [];
        foreach (string piece in pieces)
        {
            Match span = Span.Match(piece);
            string text = TeX.Plain(span.Success ? span.Groups["text"].Value : piece);
            text = text is ['-', '-', not '-', ..] ? text[1..] : text;
            int count = span.Success ? int.Parse(span.Groups["count"].ValueSpan, CultureInfo.InvariantCulture) : 1;
            if (span.Groups["across"].Success && pieces.Length == 1 && !GridLine.LooksLikeRow(text))
            {
                return GridLine.OfTitle(new Place(at.Line), text, at.Part);
            }

            if (span.Success && !span.Groups["across"].Success)
            {
                spanning[cells.Count] = (count - 1, text);
            }
            else if (text.Length == 0 && spanning.GetValueOrDefault(cells.Count) is ( > 0 and var left, var above))
            {
                (text, spanning[cells.Count]) = (above, (left - 1, above));
            }

            cells.Add(text);
            cells.AddRange(Enumerable.Repeat("", span.Groups["across"].Success ? Math.Max(count - 1, 0) : 0));
        }

        return GridLine.OfCells(new Place(at.Line), [.. cells], at.Part);
    }
}
