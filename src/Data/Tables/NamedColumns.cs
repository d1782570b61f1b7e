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
        var context = new ReadContext(isKnown, isKnown, ct);
        using var source = new TableSource(content, context);
        (Header? header, bool isWanted, bool isEmpty) = (null, false, true);
        foreach (RawRow row in source.Rows())
        {
            if (!ReferenceEquals(header, row.Header))
            {
                (header, isWanted) = (row.Header, row.Header.Headings.Any(isKnown));
            }

            if (isWanted)
            {
                isEmpty = false;
                yield return new NamedRow(row);
            }
        }

        if (!isEmpty && context.Omissions.FirstOrDefault(omission => omission.StopsPass) is { } left)
        {
            throw new InputException($"A part of the file cannot be read. {left.Text}");
        }
    }
}
