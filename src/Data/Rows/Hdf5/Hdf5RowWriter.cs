using System.Text.Json;
using System.Text.Json.Nodes;
using QnmVerify.Data.Files;

namespace QnmVerify.Data.Rows;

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
            throw new InputException($"Cannot write '{file.Path}': HDF5 needs an ordinary file, not a stream.");
        }

        (this.file, this.columns, this.header) = (file, columns, header);
        scratch = file.OpenScratch();
        spool = new BinaryWriter(new BufferedStream(scratch, 1 << 16));
    }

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
        byte[][] types = [.. columns.Select(TypeOf)];
        long[] addresses = new long[columns.Count + 1];
        addresses[0] = Hdf5Encoding.SuperblockSize;
        for (int i = 0; i < columns.Count; i++)
        {
            addresses[i + 1] = addresses[i] + (rows * Hdf5Encoding.SizeOf(types[i]));
        }

        var heap = new Hdf5Heap(file.Stream, addresses[^1]);
        WriteColumns(addresses[..^1], heap);
        List<byte[]> members = [.. Attributes("", header, heap), .. Attributes("", trailer?.Invoke() ?? [], heap)];
        Stream output = file.Stream;
        output.Position = heap.Finish();
        for (int i = 0; i < columns.Count; i++)
        {
            members.Add(Hdf5Encoding.Link(columns[i].Name, output.Position));
            output.Write(Hdf5Encoding.Dataset(types[i], addresses[i], rows));
        }

        long root = output.Position;
        output.Write(Hdf5Encoding.Group(members));
        byte[] superblock = Hdf5Encoding.Superblock(root, end: output.Position);
        output.Position = 0;
        output.Write(superblock);
    }

    // The buffer in front of the scratch file is dropped: flushing it to a full disk would hide the first failure.
    public override void Dispose()
    {
        scratch.Dispose();
        base.Dispose();
    }

    private static byte[] TypeOf(Column column) => column.Kind switch
    {
        ColumnKind.Integer => Hdf5Encoding.Int32,
        ColumnKind.Real => Hdf5Encoding.Double,
        ColumnKind.Complex => Hdf5Encoding.Complex,
        _ => Hdf5Encoding.Text,
    };

    private static IEnumerable<byte[]> Attributes(string prefix, JsonObject members, Hdf5Heap heap) =>
        members.SelectMany(member => member.Value switch
        {
            null => [],
            JsonObject nested => Attributes($"{prefix}{member.Key}.", nested, heap),
            JsonNode value => [Attribute(prefix + member.Key, value, heap)],
        });

    private static byte[] Attribute(string name, JsonNode node, Hdf5Heap heap)
    {
        (byte[] type, byte[] value) = node.GetValueKind() switch
        {
            JsonValueKind.String => (Hdf5Encoding.Text, heap.Add(node.GetValue<string>())),
            JsonValueKind.Number when node.AsValue().TryGetValue(out double real) =>
                (Hdf5Encoding.Double, Hdf5Encoding.Bytes(BitConverter.DoubleToInt64Bits(real))),
            JsonValueKind.Number when long.TryParse(node.ToJsonString(), out long integer) =>
                (Hdf5Encoding.Int64, Hdf5Encoding.Bytes(integer)),
            _ => (Hdf5Encoding.Text, heap.Add(node.ToJsonString())),
        };
        return Hdf5Encoding.Attribute(name, type, value);
    }

    private static void CopyCell(ColumnKind kind, BinaryReader from, BinaryWriter to, Hdf5Heap heap)
    {
        if (kind == ColumnKind.Text)
        {
            to.Write(heap.Add(from.ReadString()));
        }
        else if (kind == ColumnKind.Integer)
        {
            to.Write(from.ReadDouble() is var value && double.IsNaN(value) ? -1 : (int)value);
        }
        else
        {
            to.Write(from.ReadDouble());
            if (kind == ColumnKind.Complex)
            {
                to.Write(from.ReadDouble());
            }
        }
    }

    /// <summary>Turns the spooled rows into columns, a block at a time.</summary>
    private void WriteColumns(long[] addresses, Hdf5Heap heap)
    {
        spool.Flush();
        scratch.Position = 0;
        var spooled = new BinaryReader(new BufferedStream(scratch, 1 << 16));
        MemoryStream[] blocks = [.. columns.Select(_ => new MemoryStream())];
        BinaryWriter[] writers = Array.ConvertAll(blocks, block => new BinaryWriter(block));
        for (long row = 1; row <= rows; row++)
        {
            for (int i = 0; i < columns.Count; i++)
            {
                CopyCell(columns[i].Kind, spooled, writers[i], heap);
                if (row % BlockRows == 0 || row == rows)
                {
                    file.Stream.Position = addresses[i];
                    blocks[i].WriteTo(file.Stream);
                    addresses[i] += blocks[i].Length;
                    blocks[i].SetLength(0);
                }
            }
        }
    }
}
