using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>
/// The tables in a file of any format that we read. It is read through once when it is opened, so that a broken line is
/// reported before anything is computed and each column's precision is known, and is streamed again for each use.
/// </summary>
/// <example><code>
/// using TableFile table = TableFile.Open("modes.csv");
/// FileReport report = table.Check();
/// </code></example>
public sealed class TableFile : IDisposable
{
    private readonly Stream content;

    private TableFile(Stream content, string path, TableReader reader) =>
        (this.content, Path, Reader) = (content, path, reader);

    /// <summary>The number of rows.</summary>
    public long Count => Reader.Count;

    internal string Path { get; }

    internal TableReader Reader { get; }

    /// <summary>Opens a file, and reads it through once.</summary>
    /// <param name="path">The file, whose format is told from its content. A dash reads standard input.</param>
    /// <param name="description">What the table does not say about itself.</param>
    /// <param name="ct">Stops this reading, and every later one.</param>
    /// <exception cref="InputException">
    /// The file is not a table that we can read. The message says where and why.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read at all.</exception>
    public static TableFile Open(string path, TableDescription? description = null, CancellationToken ct = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Open(path, path, description ?? new TableDescription(), ct);
    }

    /// <summary>Opens a file that messages call by another name.</summary>
    internal static TableFile Open(string path, string name, TableDescription description, CancellationToken ct)
    {
        Stream? content = null;
        try
        {
            content = InputFile.Open(path);
            var reader = new TableReader(content, System.IO.Path.GetFileName(path), description, ct);
            return new TableFile(content, name, reader);
        }
        catch (Exception failure)
        {
            content?.Dispose();
            if (failure is InputException)
            {
                throw new InputException($"{name}: {failure.Message}", failure);
            }

            throw;
        }
    }

    /// <summary>Judges every row, and accounts for everything else in the file.</summary>
    /// <param name="options">The tolerance, the known conventions, and a receiver for each row's verdict.</param>
    /// <param name="ct">Stops the work.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public FileReport Check(TableOptions? options = null, CancellationToken ct = default)
    {
        options ??= new TableOptions();
        TableReport report = TableCheck.Run(Reader.Rows(), options, ct);
        report.Omissions = Reader.Omissions;
        return new FileReport(this, options, report);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        Reader.Dispose();
        content.Dispose();
    }
}
