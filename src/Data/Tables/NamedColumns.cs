namespace QnmVerify.Data.Tables;

/// <summary>Reads columns by name from a table in any format, for callers that give them their own meaning.</summary>
internal static class NamedColumns
{
    /// <summary>Streams the rows. Rows with the same headings share one <see cref="NamedRow.Headings"/>.</summary>
    /// <param name="path">The file, or a dash for standard input.</param>
    /// <param name="isKnown">Whether a heading is one that the caller wants. It tells the header from a title.</param>
    /// <param name="ct">Stops the work.</param>
    /// <exception cref="InputException">The file cannot be read. The message does not name it.</exception>
    public static IEnumerable<NamedRow> Read(string path, Func<string, bool> isKnown, CancellationToken ct = default)
    {
        using Stream content = InputFile.Open(path);
        (Separator Separator, Header Header)? shape = null;
        foreach ((long number, string line) in new TextContent(content, 0, null).Lines())
        {
            ct.ThrowIfCancellationRequested();
            if (shape is null)
            {
                shape = Separator.All.Select(one => (one, Cells: one.Split(line.TrimStart('#', ' '))))
                    .Where(split => split.Cells.Count(isKnown) >= 2)
                    .Select(split => ((Separator, Header)?)(split.one, new Header(new Place(number), split.Cells)))
                    .FirstOrDefault();
            }
            else if (line.Trim().Length > 0 && !TextShape.IsComment(line))
            {
                yield return new NamedRow(
                    new RawRow(new Place(number), shape.Value.Header, shape.Value.Separator.Split(line)));
            }
        }
    }
}
