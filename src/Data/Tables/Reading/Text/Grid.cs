using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// Turns lines into rows. Every line is blank, a comment, a title that is not shaped like a row, a header, a row or an
/// error.
/// </summary>
internal sealed class Grid(GridShape shape, ReadContext context)
{
    private List<Label> labels = [];
    private Header? header;

    /// <summary>The rows of each table in turn.</summary>
    public static IEnumerable<RawRow> Rows(IEnumerable<GridLine> file, ReadContext context)
    {
        using IEnumerator<GridLine> all = file.GetEnumerator();
        for (bool more = all.MoveNext(); more;)
        {
            using IEnumerator<GridLine> part = Part().GetEnumerator();
            List<GridLine> taken = [];
            GridShape? found = GridShape.Find(part, taken, context);
            using IEnumerator<GridLine> lines = Resume(taken, part).GetEnumerator();
            foreach (RawRow row in found is null ? PassOver(lines, context) : new Grid(found, context).Read(lines))
            {
                yield return row;
            }

            IEnumerable<GridLine> Part()
            {
                for (long number = all.Current.Part; more && all.Current.Part == number; more = all.MoveNext())
                {
                    context.Cancellation.ThrowIfCancellationRequested();
                    yield return all.Current;
                }
            }
        }
    }

    private static IEnumerable<GridLine> Resume(List<GridLine> taken, IEnumerator<GridLine> rest)
    {
        foreach (GridLine line in taken)
        {
            yield return line;
        }

        while (rest.MoveNext())
        {
            yield return rest.Current;
        }
    }

    private static RawRow[] PassOver(IEnumerator<GridLine> lines, ReadContext context)
    {
        (GridLine? first, bool holdsNumbers) = (null, false);
        while (lines.MoveNext())
        {
            first ??= lines.Current.IsBlank ? null : lines.Current;
            holdsNumbers = holdsNumbers || (lines.Current.Cells?.Count(NumberText.IsFractional) ?? 0) > 0;
        }

        if (first is not null)
        {
            context.Refuse(first.Place.Table, first.Place.Broken(
                "No table was found from here on: no line names columns that we know, such as "
                + "spin,l,m,n,omega_re,omega_im. Name them with --columns."), holdsNumbers);
        }

        return [];
    }

    private IEnumerable<RawRow> Read(IEnumerator<GridLine> lines)
    {
        bool isBelow = false;
        while (lines.MoveNext())
        {
            GridLine line = lines.Current;
            bool isStart = !isBelow && ReferenceEquals(line, shape.Start);
            isBelow |= isStart;
            if (line.IsBlank || (isStart && shape.Header.IsNamed) || (isBelow && line.IsComment && BeginsTable(line)))
            {
                continue;
            }

            if (line.IsComment || !isBelow)
            {
                TakeAsTitle(line);
                continue;
            }

            string[] cells = line.Cells ?? shape.Separator.Split(WholeRecord(lines));
            if (!cells.Any(cell => cell is [>= '0' and <= '9', ..]) && BeginsTable(line))
            {
                continue;
            }

            // Editors leave a space here and there in a table of tabs.
            if (cells.Length < shape.Header.Headings.Count && shape.Separator == Separator.Tabs && !cells.Contains(""))
            {
                cells = Separator.Spaces.Split(line.Text);
            }

            int filled = GridLine.TrimEnd(cells).Length;
            header ??= shape.Header with { Part = line.Part + shape.Start.Place.Number, Labels = labels };
            yield return filled <= header.Headings.Count
                ? new RawRow(line.Place, header, cells)
                : throw TooManyCells(line.Place, filled);
        }
    }

    /// <summary>Tables that were joined end to end each bring their header.</summary>
    private bool BeginsTable(GridLine line)
    {
        if (line.Split(shape.Separator).SequenceEqual(shape.Header.Headings, StringComparer.OrdinalIgnoreCase))
        {
            return true;
        }

        if ((line.IsComment && !shape.Start.IsComment) || shape.Next(line, context) is not { } next)
        {
            return false;
        }

        if (!next.Header.Headings.SequenceEqual(shape.Header.Headings))
        {
            (shape, header) = (next, null);
        }

        return true;
    }

    private void TakeAsTitle(GridLine line)
    {
        if (!line.IsComment && shape.IsRow(line))
        {
            throw line.Place.Broken(
                "This is shaped like a row, but cannot be read as one of the table below it. Mend it or, if it is a "
                + "title, start it with #.");
        }

        context.PassOver(line.Place);
        if (LabelText.InTitle(line.Text).ToList() is { Count: > 0 } stated)
        {
            (labels, header) = ([.. stated.Concat(labels).DistinctBy(label => label.Name)], null);
        }
    }

    private string WholeRecord(IEnumerator<GridLine> lines)
    {
        (Place first, string record, _) = lines.Current;
        while (shape.Separator.EndsInQuotes(record))
        {
            if (record.Length > TextContent.MaxLineBytes || !lines.MoveNext())
            {
                throw Unclosed("is not closed");
            }

            string[] swallowed = shape.Separator.Split(lines.Current.Text.Replace('"', ' '));
            record = shape.IsRow(lines.Current) || GridLine.LooksLikeRow(swallowed)
                ? throw Unclosed(Invariant($"swallows the row on line {lines.Current.Place.Number}"))
                : $"{record} {lines.Current.Text}";
        }

        return record;

        InputException Unclosed(string fault) => shape.Header.Broken(
            first, shape.Separator.Split(record).Length - 1, $"A quote opens here and {fault}.");
    }

    private InputException TooManyCells(Place place, int count)
    {
        int columns = shape.Header.Headings.Count;
        string between = shape.Start.Cells is null ? $" between {shape.Separator.Name}" : "";
        string hint = shape.Start.Cells is null && shape.Separator == Separator.Comma
            ? " If the commas are also decimal commas, quote the numbers or save the table with semicolons."
            : "";
        return shape.Header.Broken(
            place, columns,
            Invariant($"The row has {count} cells{between}, but the table has {columns} columns.{hint}"));
    }
}
