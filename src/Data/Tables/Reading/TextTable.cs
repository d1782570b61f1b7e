using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// CSV and its relatives. Below the header, every line that is not a comment or empty is a row or an error.
/// </summary>
internal sealed class TextTable(TextContent text, TableHints hints) : IRowSource
{
    private readonly TextShape shape = TextShape.Find(text, hints);
    private (long Count, long First) passedOver;

    public IEnumerable<string> Notes => passedOver switch
    {
        (0, _) => [],
        (1, var first) => [Invariant($"Line {first} was read as a title or a comment.")],
        var (count, first) => [Invariant($"{count} lines were read as titles or comments, the first at line {first}.")],
    };

    public IEnumerable<RawRow> Rows()
    {
        passedOver = default;
        using IEnumerator<(long Number, string Text)> lines = text.Lines().GetEnumerator();
        while (lines.MoveNext())
        {
            (long number, string line) = lines.Current;
            if (number == shape.HeaderLine || IsBlank(line))
            {
                continue;
            }

            if (number < shape.FirstLine || TextShape.IsComment(line))
            {
                passedOver = (passedOver.Count + 1, passedOver.Count == 0 ? number : passedOver.First);
                continue;
            }

            string[] cells = shape.Separator.Split(WholeRecord(lines));
            string[] filled = TextShape.TrimEnd(cells);
            if (filled.Length > shape.Header.Headings.Count)
            {
                throw TooManyCells(new Place(number), filled.Length);
            }

            // Tables that were joined end to end repeat their header.
            if (!filled.SequenceEqual(shape.Header.Headings, StringComparer.OrdinalIgnoreCase))
            {
                yield return new RawRow(new Place(number), shape.Header, cells);
            }
        }
    }

    /// <summary>Nothing but separators, empty quotes, or a rule drawn under the header.</summary>
    private static bool IsBlank(string line) =>
        line.All(c => char.IsWhiteSpace(c) || c is ',' or ';' or '|' or '"' or '-' or '=' or ':');

    private string WholeRecord(IEnumerator<(long Number, string Text)> lines)
    {
        (long first, string record) = lines.Current;
        while (shape.Separator.EndsInQuotes(record))
        {
            record = record.Length <= TextContent.MaxLineBytes && lines.MoveNext()
                ? $"{record} {lines.Current.Text}"
                : throw shape.Header.Broken(
                    new Place(first), shape.Separator.Split(record).Length - 1,
                    "A quote opens here and is not closed.");
        }

        return record;
    }

    private InputException TooManyCells(Place place, int count)
    {
        int columns = shape.Header.Headings.Count;
        string hint = shape.Separator == Separator.Comma
            ? " If the commas are also decimal commas, quote the numbers or save the table with semicolons."
            : "";
        return shape.Header.Broken(place, columns, Invariant(
            $"The row has {count} cells between {shape.Separator.Name}, but the table has {columns} columns.{hint}"));
    }
}
