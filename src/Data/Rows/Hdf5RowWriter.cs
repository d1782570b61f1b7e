using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using PureHDF;
using PureHDF.Selections;
using QnmVerify.Data.Files;

namespace QnmVerify.Data.Rows;

/// <summary>A complex number as h5py stores one: a compound of the fields <c>r</c> and <c>i</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Hdf5Complex(double real, double imaginary)
{
    public double r = real;
    public double i = imaginary;
}

/// <summary>HDF5 with a dataset for each column, and the header and trailer as attributes of the root.</summary>
/// <remarks>A dataset's length comes before its data, so the rows wait in a scratch file, not in memory.</remarks>
internal sealed class Hdf5RowWriter : RowWriter
{
    private const int BlockRows = 4096;

    private readonly AtomicFile file;
    private readonly IReadOnlyList<Column> columns;
    private readonly JsonObject header;
    private readonly FileStream scratch;
    private readonly BinaryWriter spool;
    private long rows;

    public Hdf5RowWriter(AtomicFile file, IReadOnlyList<Column> columns, JsonObject header)
    {
        if (!file.Stream.CanRead)
        {
            throw new InputException($"Cannot write '{file.Path}': HDF5 needs an ordinary file, not a device.");
        }

        (this.file, this.columns, this.header) = (file, columns, header);
        scratch = file.OpenScratch();
        spool = new BinaryWriter(new BufferedStream(scratch, 1 << 16));
    }

    private delegate void BlockWriter(H5NativeWriter writer, ReadOnlySpan<Cell> cells, Selection rows);

    public override void Write(params Cell[] row)
    {
        for (int i = 0; i < columns.Count; i++)
        {
            Cell cell = row[i];
            if (columns[i].Kind == ColumnKind.Text)
            {
                spool.Write(cell.Text ?? "");
                continue;
            }

            spool.Write(cell.HasValue ? cell.Real : double.NaN);
            if (columns[i].Kind == ColumnKind.Complex)
            {
                spool.Write(cell.HasValue ? cell.Imaginary : double.NaN);
            }
        }

        rows++;
    }

    public override void Complete(Func<JsonObject>? trailer = null)
    {
        var root = new H5File();
        AddAttributes(root, "", header);
        AddAttributes(root, "", trailer?.Invoke() ?? []);
        BlockWriter[] writers = [.. columns.Select(column => column.Kind switch
        {
            ColumnKind.Integer => AddDataset(root, column, cell => double.IsNaN(cell.Real) ? -1 : (int)cell.Real),
            ColumnKind.Real => AddDataset(root, column, cell => cell.Real),
            ColumnKind.Complex => AddDataset(root, column, cell => new Hdf5Complex(cell.Real, cell.Imaginary)),
            _ => AddDataset(root, column, cell => cell.Text!),
        })];

        spool.Flush();
        scratch.Position = 0;
        var spooled = new BinaryReader(new BufferedStream(scratch, 1 << 16));
        Cell[][] block = [.. columns.Select(_ => new Cell[BlockRows])];
        using H5NativeWriter writer = root.BeginWrite(file.Stream);
        for (long start = 0; start < rows; start += BlockRows)
        {
            int count = (int)Math.Min(BlockRows, rows - start);
            ReadBlock(spooled, block, count);
            for (int i = 0; i < columns.Count; i++)
            {
                writers[i](writer, block[i].AsSpan(0, count), new HyperslabSelection((ulong)start, (ulong)count));
            }
        }
    }

    // The buffer in front of the scratch file is dropped: flushing it to a full disk would hide the first failure.
    public override void Dispose()
    {
        scratch.Dispose();
        base.Dispose();
    }

    private static void AddAttributes(H5File root, string prefix, JsonObject members)
    {
        foreach (var (name, node) in members)
        {
            if (node is JsonObject nested)
            {
                AddAttributes(root, $"{prefix}{name}.", nested);
            }
            else if (node is not null)
            {
                root.Attributes[prefix + name] = node.GetValueKind() switch
                {
                    JsonValueKind.String => node.GetValue<string>(),
                    JsonValueKind.Number when node.AsValue().TryGetValue(out double real) => real,
                    JsonValueKind.Number when long.TryParse(node.ToJsonString(), out long integer) => integer,
                    _ => node.ToJsonString(),
                };
            }
        }
    }

    private BlockWriter AddDataset<T>(H5File root, Column column, Func<Cell, T> convert)
    {
        var dataset = new H5Dataset<T[]>(fileDims: [(ulong)rows]);
        root[column.Name] = dataset;
        return (writer, cells, selection) =>
        {
            var values = new T[cells.Length];
            for (int i = 0; i < cells.Length; i++)
            {
                values[i] = convert(cells[i]);
            }

            writer.Write(dataset, values, fileSelection: selection);
        };
    }

    private void ReadBlock(BinaryReader spooled, Cell[][] block, int count)
    {
        for (int row = 0; row < count; row++)
        {
            for (int i = 0; i < columns.Count; i++)
            {
                block[i][row] = columns[i].Kind switch
                {
                    ColumnKind.Text => spooled.ReadString(),
                    ColumnKind.Complex => new System.Numerics.Complex(spooled.ReadDouble(), spooled.ReadDouble()),
                    _ => (Cell)spooled.ReadDouble(),
                };
            }
        }
    }
}
