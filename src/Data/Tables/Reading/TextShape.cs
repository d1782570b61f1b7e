using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>How a text table is laid out, found from the lines above its first row.</summary>
/// <param name="Separator">What stands between cells.</param>
/// <param name="Header">Its headings; those of Berti's tables when it has none.</param>
/// <param name="FirstLine">The first line that can hold a row.</param>
/// <param name="HeaderLine">The line of the headings, or 0.</param>
internal sealed partial record TextShape(Separator Separator, Header Header, long FirstLine, long HeaderLine)
{
    private const int MostLinesAbove = 10_000;

    private static readonly string[] BertiHeadings = ["spin", "omega_re", "omega_im", "A_re", "A_im"];

    // A row whose first cell is a spreadsheet's #VALUE!, #N/A or ##### is a broken row, not a comment.
    [GeneratedRegex("""^\s*(?:"?#(?!(?:N/?[ADV]|[\p{Lu}/0¡¿]+[!?]|##+)"?\s*[,;\t]\s*[^\s,;])|[%!]|//|\(\*|```)""")]
    private static partial Regex Comment { get; }

    public static bool IsComment(string line) => Comment.IsMatch(line);

    /// <summary>The cells without the empty ones that trailing separators leave.</summary>
    public static string[] TrimEnd(string[] cells) =>
        cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];

    public static TextShape Find(TextContent text, TableHints hints)
    {
        Reading? header = null;
        Reading? firstNumbers = null;
        (bool, int) rank = default;
        bool isEmpty = true;
        foreach ((long number, string line) in text.Lines().Take(MostLinesAbove))
        {
            isEmpty &= string.IsNullOrWhiteSpace(line);
            if (!IsComment(line))
            {
                Reading numbers = Best(number, line, header is null ? Separator.All : [header.Separator], CountNumbers);
                if (header is not null && numbers.Score >= 2)
                {
                    break;
                }

                // Two numbers may be a title, such as "220 x 220", or a broken first row. Later lines tell which.
                firstNumbers ??= numbers.Score >= 2 && 2 * numbers.Score > numbers.Cells.Length ? numbers : null;
                if (numbers.Score >= 3 && 4 * numbers.Score >= 3 * numbers.Cells.Length)
                {
                    break;
                }
            }

            // A comment is the header only when no other line is. Of equals, the one nearest the rows wins.
            if (AsHeader(number, line) is { } candidate && (!IsComment(line), candidate.Score).CompareTo(rank) >= 0)
            {
                (header, rank) = (candidate, (!IsComment(line), candidate.Score));
            }
        }

        return header is not null
            ? new TextShape(
                header.Separator, new Header(new Place(header.Line), header.Cells), header.Line + 1, header.Line)
            : Headerless(firstNumbers ?? throw NoTable(isEmpty), hints);
    }

    private static InputException NoTable(bool isEmpty) => new(isEmpty
        ? "The file is empty."
        : "No table was found: no line names columns that we know, such as spin,l,m,n,omega_re,omega_im.");

    private static TextShape Headerless(Reading first, TableHints hints)
    {
        var place = new Place(first.Line);
        if (first.Cells.Length is not (3 or 5))
        {
            throw place.Broken(
                "No header above this row names columns that we know, such as spin,l,m,n,omega_re,omega_im. A table "
                + "without one has the columns a, Re omega, Im omega and maybe Re A, Im A, "
                + $"but here are {first.Cells.Length}.");
        }

        return hints.Mode is null
            ? throw place.Broken("The table has no header that we know, and the file's name is not like n1l2m2.dat. "
                + "If it lists a, Re omega, Im omega, Re A, Im A, give its mode with --mode, as in --mode 2,2,0.")
            : new TextShape(first.Separator, new Header(place, BertiHeadings[..first.Cells.Length]), first.Line, 0);
    }

    private static Reading? AsHeader(long number, string line)
    {
        // NumPy and gnuplot keep the header in a comment.
        Reading reading = Best(number, line.TrimStart('#', '%', '!', '/', ' '), Separator.All, CountHeadings);
        bool hasValues =
            reading.Cells.Select(ColumnNames.Recognise).Any(name => name != null && ColumnNames.IsValue(name));
        bool mayBeProse = reading.Separator == Separator.Spaces || IsComment(line);
        return reading.Score >= 2 && (!mayBeProse || (hasValues && 2 * reading.Score > reading.Cells.Length))
            ? reading
            : null;
    }

    private static Reading Best(
        long number, string line, IEnumerable<Separator> separators, Func<string[], int> score) =>
        separators
            .Select(separator => (separator, cells: TrimEnd(separator.Split(line))))
            .Select(split => new Reading(number, split.separator, split.cells, score(split.cells)))
            .MaxBy(reading => reading.Score)!;

    private static int CountHeadings(string[] cells) => cells.Count(cell => ColumnNames.Recognise(cell) is not null);

    private static int CountNumbers(string[] cells) =>
        cells.Count(cell => PrintedNumber.TryParseComplex(cell, out _, out _));

    /// <summary>A line cut by one separator, and how many of its cells then make sense.</summary>
    private sealed record Reading(long Line, Separator Separator, string[] Cells, int Score);
}
