using System.Globalization;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace QnmVerify.Data.Tables;

/// <summary>The groups and datasets of an HDF5 file. Their bytes are read as they lie, and decoded here.</summary>
internal sealed class Hdf5File(LoopGuardStream stream, ReadContext context)
{
    private const int BlockBytes = 1 << 16;
    private const int MostObjects = 100_000;
    private const int MaxDepth = 32;

    // Deflate shrinks nothing by more than 1032, so a file that declares more than this has never held it.
    private const double MostCompression = 1100;

    private int objects;
    private double declaredBytes;

    public static IEnumerable<RawRow> Rows(Stream content, ReadContext context)
    {
        using var stream = new LoopGuardStream(new BufferedStream(new StreamView(content)));
        var reader = new Hdf5File(stream, context);
        using NativeFile file = reader.Guarded(() => H5File.Open(stream, leaveOpen: true));
        foreach (RawRow row in new ArrayTables(context).Rows(reader.Guarded(() => reader.Group(file, null, 0))))
        {
            yield return row;
        }
    }

    private static InputException Damaged(string cause) =>
        new($"The HDF5 file is damaged, or in a form that we cannot read. {Place.Excerpt(cause, 200)}");

    private static Field[] Fields(IH5DataType type, string name, int offset) => type.Class switch
    {
        H5DataTypeClass.FloatingPoint => [new(name, FieldKind.Float, offset, type.Size, Hdf5Links.IsBigEndian(type))],
        H5DataTypeClass.FixedPoint =>
        [
            new(name, type.FixedPoint.IsSigned ? FieldKind.Signed : FieldKind.Unsigned, offset, type.Size,
                Hdf5Links.IsBigEndian(type)),
        ],
        H5DataTypeClass.Enumerated => Fields(type.Enumeration.BaseType, name, offset),
        H5DataTypeClass.String => [new(name, FieldKind.Bytes, offset, type.Size)],
        H5DataTypeClass.VariableLength when type.VariableLength.BaseType.Size == 1 =>
            [new(name, FieldKind.Reference, offset, type.Size)],
        H5DataTypeClass.Compound => Field.Paired(name, [.. type.Compound.Members.SelectMany(member =>
            member.Offset >= 0 && member.Offset + member.Type.Size <= type.Size
                ? Fields(member.Type, member.Name, offset + member.Offset)
                : throw Damaged("A member lies outside its structure."))]),
        _ => [new(name, FieldKind.Other, offset, type.Size)],
    };

    private static string Print(object? value) => value switch
    {
        Dictionary<string, object?> parts when parts.Count == 2 && parts.TryGetValue("r", out object? real) =>
            $"({Print(real)},{Print(parts.GetValueOrDefault("i"))})",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim('\0', ' ') ?? "",
    };

    private static IEnumerable<object> Values(IH5Attribute one) => (one.Type.Class, one.Type.Size) switch
    {
        (H5DataTypeClass.FixedPoint, 8) => one.Read<long[]>().Cast<object>(),
        (H5DataTypeClass.FixedPoint, 4) => one.Read<int[]>().Cast<object>(),
        (H5DataTypeClass.FixedPoint, 2) => one.Read<short[]>().Cast<object>(),
        (H5DataTypeClass.FixedPoint, 1) => one.Read<sbyte[]>().Cast<object>(),
        (H5DataTypeClass.FloatingPoint, 8) => one.Read<double[]>().Cast<object>(),
        (H5DataTypeClass.FloatingPoint, 4) => one.Read<float[]>().Cast<object>(),
        _ => one.Read<string[]>(),
    };

    // PureHDF reports a damaged file by exceptions of any type, plain Exception among them.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            stream.Renew();
            return read();
        }
        catch (Exception failure) when (failure is not (InputException or OperationCanceledException))
        {
            throw Damaged(failure.GetBaseException().Message);
        }
    }

    private ArrayGroup Group(NativeGroup group, string? path, int depth)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        stream.Renew();
        IH5Object[] children = Hdf5Links.AreAllHard(group)
            ? [.. Hdf5Links.Children(group).Take(MostObjects)]
            : throw Damaged("It has a soft or an external link.");
        if (depth > MaxDepth || (objects += children.Length) >= MostObjects
            || children.Any(one => one is IH5UnresolvedLink))
        {
            throw Damaged($"It has a broken link, over {MostObjects} objects, or groups nested over {MaxDepth} deep.");
        }

        var named = new ArrayGroup(path, [.. children.OfType<NativeDataset>().Select(Array)], [], Attributes(group));
        return named with { Groups = [.. children.OfType<NativeGroup>().Select(Inner)] };

        ArrayGroup Inner(NativeGroup one) => Group(one, named.PathOf(Place.Excerpt(one.Name, 80)), depth + 1);
    }

    private Label[] Attributes(NativeObject owner) =>
    [
        .. owner.Attributes()
            .Where(one => context.IsKnown(one.Name) && !context.IsValue(one.Name))
            .Where(one => one.Space.Dimensions is [] or [<= 6])
            .Select(one => new Label(one.Name, string.Join(',', Values(one).Select(Print)))),
    ];

    private StoredArray Array(NativeDataset dataset)
    {
        long[] shape = dataset.Space.Type == H5DataspaceType.Null
            ? [0]
            : [.. dataset.Space.Dimensions.Select(n => checked((long)n))];
        declaredBytes += shape.Aggregate((double)dataset.Type.Size, (bytes, length) => bytes * Math.Max(length, 1));
        if (declaredBytes > Math.Min(InputFile.MaxBytes, MostCompression * stream.Length))
        {
            throw new InputException(
                "The HDF5 file declares too many rows: more than the limit of 2 GB, or than its size can hold.");
        }

        Field[] fields = dataset.Layout.Class == H5DataLayoutClass.VirtualStorage ? [] : Fields(dataset.Type, "", 0);
        var array = new StoredArray(dataset.Name, shape, fields, () => []) { Attributes = Attributes(dataset) };
        return array with { Rows = () => Read(dataset, array) };
    }

    private IEnumerable<string[]> Read(NativeDataset dataset, StoredArray array)
    {
        // A block is whole chunks, since a compressed chunk is unpacked again for each read that touches it.
        long chunk =
            dataset.Layout.Class == H5DataLayoutClass.Chunked ? Guarded(() => (long)dataset.Layout.Chunks[0]) : 1;
        long step = Math.Max(1, BlockBytes / Math.Max(1, chunk * array.Width * dataset.Type.Size)) * Math.Max(chunk, 1);
        for (long start = 0; start < array.Length && array.Width > 0; start += step)
        {
            int rows = (int)Math.Min(step, array.Length - start);
            foreach (string[] row in Guarded(() => Block(dataset, array, start, rows)))
            {
                yield return row;
            }
        }
    }

    private static IEnumerable<string[]> Block(NativeDataset dataset, StoredArray array, long start, int rows)
    {
        (int width, int size, int rank) = ((int)array.Width, dataset.Type.Size, array.Shape.Length);
        (ulong[] corner, ulong[] extent) = ([(ulong)start, 0], [(ulong)rows, (ulong)width]);
        Selection? selection = rank == 0 ? null : new HyperslabSelection(rank, corner[..rank], extent[..rank]);
        ulong[] count = [(ulong)(rows * width)];
        if (!array.Fields.Any(field => field.Kind == FieldKind.Reference))
        {
            byte[] block = new byte[checked(rows * width * size)];
            dataset.Read(block.AsSpan(), selection);
            return StoredArray.Print(block, rows, width, size, array.Fields);
        }

        // Only PureHDF can fetch text of varying length, and it then decodes the whole element, as little-endian.
        return array.IsPlain ? dataset.Read<string?[]>(selection, memoryDims: count).Select(Print).Chunk(width)
            : array.Fields.Any(field => field.IsBigEndian) ? throw Damaged("It mixes text and big-endian numbers.")
            : [.. dataset.Read<Dictionary<string, object?>[]>(selection, memoryDims: count)
                .Select(element => array.Fields.Select(field => Print(element[field.Name])).ToArray())];
    }
}
