using System.Text.Json.Nodes;
using QnmVerify.Data.Files;

namespace QnmVerify.Data.Rows;

/// <summary>
/// Where a command's results go: standard output, or a file that appears only on <see cref="Commit"/>.
/// </summary>
internal sealed class Destination : IDisposable
{
    private readonly AtomicFile? file;

    public Destination(OutputFormat format, TextWriter text, bool isScreen = false) =>
        (Format, Text, IsScreen) = (format, text, isScreen);

    public Destination(OutputFormat format, AtomicFile file) => (Format, Text, this.file) = (format, file.Text, file);

    public OutputFormat Format { get; }

    public TextWriter Text { get; }

    public bool IsScreen { get; }

    /// <summary>A writer of rows in this destination's format, which must not be a plot.</summary>
    /// <param name="columns">The rows' columns.</param>
    /// <param name="header">Makes what JSON and HDF5 carry beside the rows. The other formats never call it.</param>
    public RowWriter OpenRows(IReadOnlyList<Column> columns, Func<JsonObject>? header = null) => Format switch
    {
        OutputFormat.Table => new TableRowWriter(Text, columns),
        OutputFormat.Csv => new CsvRowWriter(Text, columns),
        _ => OpenDescribedRows(columns, header),
    };

    public void Commit()
    {
        if (file is null)
        {
            Text.Flush();
        }
        else
        {
            file.Commit();
        }
    }

    public void Dispose() => file?.Dispose();

    // Kept apart so that a table or a CSV does not load the JSON and HDF5 libraries.
    private RowWriter OpenDescribedRows(IReadOnlyList<Column> columns, Func<JsonObject>? header) => Format switch
    {
        OutputFormat.Json => new JsonRowWriter(Text, columns, header?.Invoke() ?? []),
        OutputFormat.Hdf5 when file is not null => new Hdf5RowWriter(file, columns, header?.Invoke() ?? []),
        _ => throw new InvalidOperationException($"Rows cannot be written as {Format} here."),
    };
}
