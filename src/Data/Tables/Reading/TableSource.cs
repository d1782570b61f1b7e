using System.IO.Compression;

namespace QnmVerify.Data.Tables;

/// <summary>The rows of a file in any format that we read, which is told from its content.</summary>
internal sealed class TableSource : IDisposable
{
    private const int MostWrappers = 3;

    private readonly List<Stream> unpacked = [];
    private readonly ReadContext context;
    private readonly Func<IEnumerable<RawRow>> rows;

    /// <exception cref="InputException">The content is damaged, or beyond a limit.</exception>
    public TableSource(Stream content, ReadContext context)
    {
        this.context = context;
        try
        {
            rows = Detect(content);
        }
        catch (Exception failure)
        {
            Dispose();
            if (failure is InvalidDataException)
            {
                throw Packed.Damaged(failure);
            }

            throw;
        }
    }

    /// <summary>Streams the rows from the top. Several enumerations may be under way at once.</summary>
    public IEnumerable<RawRow> Rows()
    {
        foreach (RawRow row in rows())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (context.Wants(row.Place.Table))
            {
                yield return row;
            }
        }
    }

    public void Dispose() => unpacked.ForEach(stream => stream.Dispose());

    private Func<IEnumerable<RawRow>> Detect(Stream content)
    {
        byte[] start = new byte[8];
        start = start[..new StreamView(content).ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        return start switch
        {
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => () => Hdf5File.Rows(content, context),
            [0x93, (byte)'N', (byte)'U', (byte)'M', ..] => () => NumPyFile.Rows(content, context),
            [0x80, >= 2 and <= 5, ..] => throw NumPyFile.Pickle(),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Workbook(content),
            [(byte)'P', (byte)'K', 3, 4, ..] => Archive(content),
            [0x1F, 0x8B, ..] => Unpacked(Packed.Gunzip(content, InputFile.MaxBytes, context.Cancellation)),
            _ => Text(TextContent.Detect(content, start)),
        };
    }

    private Func<IEnumerable<RawRow>> Unpacked(Stream content)
    {
        unpacked.Add(content);
        return unpacked.Count <= MostWrappers
            ? Detect(content)
            : throw new InputException("The file is compressed many times over. Unpack it first.");
    }

    private Func<IEnumerable<RawRow>> Workbook(Stream content) => () => Grid.Rows(WorkbookLines.Read(content), context);

    private Func<IEnumerable<RawRow>> Archive(Stream content)
    {
        using ZipArchive archive = Packed.Unzip(content);
        ZipArchiveEntry[] files = [.. archive.Entries.Where(entry => entry.Name.Length > 0)];
        return files.Any(file => file.FullName.StartsWith("xl/", StringComparison.Ordinal)) ? Workbook(content)
            : files.All(file => file.Name.EndsWith(".npy", StringComparison.Ordinal))
                ? () => NumPyFile.ArchiveRows(content, context)
            : files is [var only] ? Unpacked(InputFile.Spool(only.Open()))
            : throw new InputException("This archive is neither .xlsx nor .npz. Unpack it, or save the table as CSV.");
    }

    private Func<IEnumerable<RawRow>> Text(TextContent text)
    {
        string start = text.Start();
        if (JsonTable.Begins(start))
        {
            // Columns are read side by side from their offsets, which must be those of UTF-8.
            return text.Wide is null ? new JsonTable(text, context).Rows : Unpacked(InputFile.Spool(text.Rewind()));
        }

        return MathematicaLines.Begins(start) ? () => Grid.Rows(MathematicaLines.Read(text), context)
            : MarkdownLines.Holds(start) ? () => Grid.Rows(MarkdownLines.Read(text, context), context)
            : LatexLines.Holds(start) ? () => Grid.Rows(LatexLines.Read(text, context), context)
            : () => Grid.Rows(text.Lines().Select(line => GridLine.OfText(line.Number, line.Text)), context);
    }
}
