namespace QnmVerify.Data.Tables;

/// <summary>An array in a binary file.</summary>
/// <param name="Name">Its name in its group.</param>
/// <param name="Shape">Its length along each axis.</param>
/// <param name="Fields">The members of an element: one without a name, unless it is a structure.</param>
/// <param name="Rows">Streams the cells along the first axis.</param>
internal sealed record StoredArray(string Name, long[] Shape, Field[] Fields, Func<IEnumerable<string[]>> Rows)
{
    /// <summary>What its attributes say, of things that the caller knows by name.</summary>
    public Label[] Attributes { get; init; } = [];

    public long Length => Shape.Length == 0 ? 1 : Shape[0];

    /// <summary>The elements in a row.</summary>
    public long Width => Shape.Length < 2 ? 1 : Shape[1];

    public bool IsPlain => Fields is [{ Name: "" }];

    public bool IsReadable =>
        Shape.Length <= 2 && Width <= 4096 && Fields.Length > 0 && Fields.All(one => one.IsReadable);

    /// <summary>Cuts a block of whole rows into cells.</summary>
    public static IEnumerable<string[]> Print(byte[] block, int rows, int width, int size, Field[] fields)
    {
        for (int row = 0; row < rows; row++)
        {
            string[] cells = new string[width * fields.Length];
            for (int i = 0; i < cells.Length; i++)
            {
                int element = (row * width) + (i / fields.Length);
                cells[i] = fields[i % fields.Length].Print(block.AsSpan(element * size, size));
            }

            yield return cells;
        }
    }

    /// <summary>The rows of equally long sequences, side by side.</summary>
    public static IEnumerable<string[]> Join(IEnumerable<IEnumerable<string[]>> parts)
    {
        IEnumerator<string[]>[] readers = [.. parts.Select(part => part.GetEnumerator())];
        try
        {
            while (readers.Length > 0 && Array.TrueForAll(readers, reader => reader.MoveNext()))
            {
                yield return [.. readers.SelectMany(reader => reader.Current)];
            }
        }
        finally
        {
            Array.ForEach(readers, reader => reader.Dispose());
        }
    }
}

/// <summary>A group of an HDF5 file, or the whole of a NumPy archive.</summary>
/// <param name="Path">Its name from the root, or null for the root.</param>
/// <param name="Arrays">The arrays in it.</param>
/// <param name="Groups">The groups in it.</param>
/// <param name="Attributes">What its attributes say, of things that the caller knows by name.</param>
internal sealed record ArrayGroup(string? Path, StoredArray[] Arrays, ArrayGroup[] Groups, Label[] Attributes)
{
    public string Name => Path?.Split('/')[^1] ?? "";

    public string PathOf(string name) => Path is null ? name : $"{Path}/{name}";

    public StoredArray? Find(string name) => Array.Find(Arrays, array => array.Name == name && array.IsReadable);
}
