namespace QnmVerify.Data.Tables;

/// <summary>How a table is laid out, found from the lines down to its first row.</summary>
/// <param name="Separator">What stands between cells.</param>
/// <param name="Header">Its headings.</param>
/// <param name="Start">The line of the headings or, without any, of the first row.</param>
internal sealed record GridShape(Separator Separator, Header Header, GridLine Start)
{
    private const int MostLinesAbove = 10_000;
    private const int MostTextAbove = 4 << 20;

    /// <summary>Finds the shape, or null if there is no table. Every line that it takes is added to a list.</summary>
    public static GridShape? Find(IEnumerator<GridLine> lines, List<GridLine> taken, ReadContext context)
    {
        GridLine? header = null;
        Cut? first = null;
        (bool, int) rank = default;
        for (int size = 0; taken.Count < MostLinesAbove && size < MostTextAbove && lines.MoveNext();)
        {
            GridLine line = lines.Current;
            taken.Add(line);
            size += line.Text.Length;
            if (line.IsBlank)
            {
                continue;
            }

            if (!line.IsComment)
            {
                Cut? named = header is null ? null : AsHeader(header, context);
                Cut numbers = AsNumbers(line, named is null ? Separator.All : [named.Separator]);
                if (named is not null && numbers.Score >= Math.Min(2, named.Cells.Length))
                {
                    return Named(AsHeader(header!, context, numbers.Cells.Length)!, numbers);
                }

                // Two numbers may be a title, such as "220 x 220", or a broken first row. Later lines tell which.
                bool mayBeRow = 2 * numbers.Score > numbers.Cells.Length && numbers.Score >= 2;
                bool isRow = (numbers.Score >= 3 && 4 * numbers.Score >= 3 * numbers.Cells.Length)
                    || (numbers.Cells.Length == context.ColumnCount && 2 * numbers.Score >= numbers.Cells.Length)
                    || (mayBeRow && numbers.Cells.Length == first?.Cells.Length);
                first = isRow && numbers.Cells.Length != first?.Cells.Length
                    ? numbers
                    : first ?? (mayBeRow ? numbers : null);
                if (isRow)
                {
                    break;
                }
            }

            // A comment is the header only when no other line is. Of equals, the one nearest the rows wins.
            if (AsHeader(line, context) is { } candidate && (!line.IsComment, candidate.Score).CompareTo(rank) >= 0)
            {
                (header, rank) = (line, (!line.IsComment, candidate.Score));
            }
        }

        return header is not null ? Named(AsHeader(header, context, first?.Cells.Length)!, first)
            : first is not null ? Unnamed(first, taken, context)
            : null;
    }

    /// <summary>The shape that a further header, in the midst of the rows, begins; or null if it is none.</summary>
    public GridShape? Next(GridLine line, ReadContext context) =>
        AsHeader(line, context, Header.Headings.Count) is { } cut && !cut.Cells.Any(NumberText.IsNumber)
        && cut.Cells.Any(context.IsValue)
            ? Named(cut, null)
            : null;

    /// <summary>Whether a line above the table is a row, perhaps a broken one, and no title.</summary>
    public bool IsRow(GridLine line)
    {
        string[] cells = line.Split(Separator);
        bool isAsWide = cells.Length > 1 && cells.Length == Header.Headings.Count
            && (NumberText.IsNumber(cells[0]) || cells.Any(NumberText.IsFractional) || !line.Text.Any(char.IsLetter));
        bool startsAsOne = cells is [var first, ..] && NumberText.IsFractional(first);
        return ((isAsWide || startsAsOne) && !line.Text.Contains('=', StringComparison.Ordinal))
            || GridLine.LooksLikeRow(cells) || (line.Cells is null && GridLine.LooksLikeRow(line.Text));
    }

    private static GridShape Named(Cut header, Cut? row)
    {
        // R, and pandas on a screen, give the column of row numbers no heading.
        bool hasIndex = header.Separator == Separator.Spaces && row?.Cells.Length == header.Cells.Length + 1
            && row.Cells[0] is "0" or "1" && !header.Line.IsComment;

        // With a comment's mark gone from the header, its first tab is one too many.
        string[] headings = hasIndex ? ["", .. header.Cells]
            : header is { Line.IsComment: true, Cells: ["", .. var rest] } && rest.Length == row?.Cells.Length ? rest
            : header.Cells;
        return new GridShape(header.Separator, new Header(header.Line.Place, headings), header.Line);
    }

    /// <summary>A line of words just above the rows is their header, even if we know none of its names.</summary>
    private static GridShape Unnamed(Cut first, List<GridLine> taken, ReadContext context)
    {
        GridLine? above =
            taken.TakeWhile(line => !ReferenceEquals(line, first.Line)).LastOrDefault(line => !line.IsBlank);
        string[] words = above is { IsComment: false } ? above.Split(first.Separator) : [];
        return words.Length == first.Cells.Length && !words.Any(NumberText.IsFractional)
            && words.Any(word => word.Any(char.IsLetter) && !NumberText.IsNumber(word))
            && !above!.Text.Contains('=', StringComparison.Ordinal)
            && (first.Separator != Separator.Spaces || words.Any(context.IsKnown))
                ? Named(first with { Line = above, Cells = words }, first)
                : new GridShape(first.Separator, Header.Unnamed(first.Line.Place, first.Cells.Length), first.Line);
    }

    private static Cut? AsHeader(GridLine line, ReadContext context, int? columns = null) => line.AsHeader()
        .Select(way => new Cut(line, way.Separator, way.Headings, way.Headings.Count(context.IsKnown)))
        .Where(cut => cut.Score >= Math.Min(2, cut.Cells.Length) && cut.Score > 0)
        .Where(cut => (cut.Separator != Separator.Spaces && !line.IsComment && cut.Score >= 2)
            || (cut.Cells.Any(context.IsValue) && 2 * cut.Score > cut.Cells.Length
                && !(line.IsComment && cut.Score < 2)))
        .MaxBy(cut => (cut.Cells.Length == columns, cut.Score, -cut.Cells.Length));

    private static Cut AsNumbers(GridLine line, IEnumerable<Separator> separators) =>
        (line.Cells is null ? separators : [Separator.Comma])
            .Select(separator => (separator, cells: line.Split(separator)))
            .Select(split => new Cut(line, split.separator, split.cells, split.cells.Count(NumberText.IsNumber)))
            .MaxBy(cut => cut.Score)!;

    /// <summary>A line cut by one separator, and how many of its cells then make sense.</summary>
    private sealed record Cut(GridLine Line, Separator Separator, string[] Cells, int Score);
}
