using System.Text;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>A reader of one file format. Each enumeration starts again from the top of the file.</summary>
internal interface IRowSource
{
    /// <summary>What the user should know about how the file was read. Complete after one enumeration.</summary>
    IEnumerable<string> Notes => [];

    IEnumerable<RawRow> Rows();
}

/// <summary>
/// A table in any format that we read, told from its content. It is read through once when it is opened, so that a
/// broken line is reported before anything is computed, and is streamed again for each use.
/// </summary>
internal sealed class TableFile
{
    private const int MostNamesKept = 12;

    private readonly IRowSource source;
    private readonly TableHints hints;
    private readonly List<string> unusedColumns = [];

    /// <exception cref="InputException">The content is not a table that we can read.</exception>
    public TableFile(Stream content, TableHints hints, CancellationToken ct = default)
    {
        this.hints = hints;
        source = Detect(content, hints);
        foreach (TableRow row in Rows())
        {
            ct.ThrowIfCancellationRequested();
            Count++;
            LabelWidth = Math.Max(LabelWidth, row.Label.Length);
        }

        if (Count == 0)
        {
            throw new InputException("The table has no rows.");
        }
    }

    public long Count { get; }

    public int LabelWidth { get; }

    /// <summary>What the table holds, in words.</summary>
    public string Kind { get; private set; } = "";

    /// <summary>Everything in the file that was passed over, as sentences.</summary>
    public IEnumerable<string> Notes => unusedColumns.Count == 0
        ? source.Notes
        : source.Notes.Append($"Columns not checked: {string.Join(", ", unusedColumns)}.");

    public IEnumerable<TableRow> Rows()
    {
        (Header Header, Layout Layout)? current = null;
        foreach (RawRow row in source.Rows())
        {
            if (current?.Header != row.Header)
            {
                current = (row.Header, Layout.Of(row.Header, hints));
                Kind = current.Value.Layout.Kind;
                string[] unused = [.. row.Header.Unused.Select(name => Place.Excerpt(name)).Except(unusedColumns)];
                unusedColumns.AddRange(unused.Take(MostNamesKept - unusedColumns.Count));
            }

            yield return current.Value.Layout.Parse(row) with { Line = row.Place.Number };
        }
    }

    private static IRowSource Detect(Stream content, TableHints hints)
    {
        byte[] buffer = new byte[4096];
        content.Position = 0;
        ReadOnlySpan<byte> start =
            buffer.AsSpan(0, content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        switch (start)
        {
            case [0x89, (byte)'H', (byte)'D', (byte)'F', ..]:
                return new Hdf5Table(content);
            case [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]:
                throw new InputException("This is a workbook or a zip archive. Save the table as CSV, or unpack it.");
            case [0x1F, 0x8B, ..]:
                throw new InputException("This file is compressed with gzip. Unpack it first.");
        }

        var text = TextContent.Detect(content, start);
        return JsonTable.Begins((text.Wide ?? Encoding.Latin1).GetString(start[text.Offset..]))
            ? new JsonTable(text)
            : new TextTable(text, hints);
    }
}
