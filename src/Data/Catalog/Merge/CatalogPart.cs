using System.Buffers.Binary;
using System.Globalization;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>One file given to <c>merge</c>. Whatever is wrong with it is reported by its name.</summary>
internal sealed class CatalogPart
{
    private readonly PartReader reader;

    /// <exception cref="InputException">The file is missing, unfinished or no part of a catalogue.</exception>
    public CatalogPart(string name)
    {
        Name = name;
        string path = RealFile.Of(name).Path;
        reader = Naming(() => ReaderOf(path));
        if (Naming(reader.Description) is { } description)
        {
            (Settings, ToolVersion, NotComputed) = Naming(() => Understand(description));
        }

        First = Rows().FirstOrDefault();
    }

    public string Name { get; }

    /// <summary>The settings that the file records, which leave out the basis and κ, or null for CSV.</summary>
    public CatalogSettings? Settings { get; }

    public string? ToolVersion { get; }

    /// <summary>How many rows the part says that the solver could not give.</summary>
    public long NotComputed { get; }

    public StoredRow? First { get; }

    public IEnumerable<StoredRow> Rows()
    {
        using IEnumerator<StoredRow> rows = reader.Rows().GetEnumerator();
        while (Naming(rows.MoveNext))
        {
            yield return rows.Current;
        }
    }

    private static (CatalogSettings, string, long) Understand(Dictionary<string, string> description)
    {
        string Text(string name) =>
            description.GetValueOrDefault(name) ?? throw new FormatException($"it does not record {name}");
        long Count(string name) => long.Parse(Text(name), CultureInfo.InvariantCulture);

        if (Text("format") != FileHeader.RatiosFormat || Count("format_version") > FileHeader.FormatVersion)
        {
            throw new FormatException($"its format is {Text("format")}, version {Text("format_version")}");
        }

        Shard shard = Shard.Parse(Text("settings.shard"));
        var settings = new CatalogSettings(
            (int)Count("settings.max_l"), (int)Count("settings.max_n"), Text("settings.spin"))
        {
            Shard = shard.Index,
            ShardCount = shard.Count,
            Ratio = new RatioOptions
            {
                Tolerance = double.Parse(Text("settings.tolerance"), CultureInfo.InvariantCulture),
                Method = ChoiceName.TryParse(Text("settings.method"), out RatioMethod method)
                    ? method
                    : throw new FormatException("its method is unknown"),
            },
        };
        return (settings, Text("tool_version"), Count($"left_out.{LeftOut.NotComputed}"));
    }

    private PartReader ReaderOf(string path)
    {
        bool isWorkingFile = path.EndsWith(".partial", StringComparison.Ordinal)
            || path.EndsWith(".partial.tmp", StringComparison.Ordinal);
        if (isWorkingFile || !File.Exists(path))
        {
            throw new InputException(isWorkingFile || File.Exists(path + ".partial")
                ? $"'{Name}' is unfinished. Run its catalog command again, which resumes it."
                : $"'{Name}' is missing: there is no such file.");
        }

        using FileStream file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[48];
        int length = file.CanSeek
            ? file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)
            : throw new FormatException("it is a pipe, and a part is read more than once");
        return start[..length] switch
        {
            [] => throw new EndOfStreamException(),
            // The superblock states the file's length, at a place that depends on its version.
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => length == start.Length
                && BinaryPrimitives.ReadInt64LittleEndian(start[(start[8] < 2 ? 40 : 28)..]) <= file.Length
                    ? new Hdf5PartReader(path)
                    : throw new EndOfStreamException(),
            [(byte)'{', ..] => new JsonPartReader(path),
            _ => new CsvPartReader(path),
        };
    }

    // The HDF5 library reports a damaged file by exceptions of any type.
    private T Naming<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not InputException)
        {
            string cause = failure.Message.TrimEnd('.');
            throw new InputException(
                failure switch
                {
                    EndOfStreamException => $"'{Name}' is unfinished: it is cut off.",
                    IOException or UnauthorizedAccessException => $"Cannot read '{Name}': {cause}.",
                    _ => $"'{Name}' is not a part of a catalogue as it was written: {cause}.",
                },
                failure);
        }
    }
}
