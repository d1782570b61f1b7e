using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>
/// NumPy's <c>.npy</c> and <c>.npz</c>: a line that describes an array, and then its bytes. The .NET libraries for it
/// hold the whole array in memory, so it is read here. Nothing is ever unpickled.
/// </summary>
internal static partial class NumPyFile
{
    private const int BlockBytes = 1 << 16;
    private const string Type = @"'(?<order>[<>|=])(?<kind>[a-zA-Z])(?<size>[0-9]{0,5})(?:\[\w+\])?'";

    [GeneratedRegex(
        $@"^\{{'descr': (?:{Type}|\[(?:\((?:'(?<name>[^']*)'|""(?<name>[^""]*)""), {Type}\)(?:, )?)*\]), "
        + @"'fortran_order': (?:(?<fortran>True)|False), 'shape': \((?:(?<length>[0-9]{1,12})L?(?:, ?|(?=\))))*\)")]
    private static partial Regex Description { get; }

    public static InputException Pickle() => new(
        "This holds a pickle, which could run code, and is never opened. Save the table as numbers or as CSV.");

    public static IEnumerable<RawRow> Rows(Stream content, ReadContext context) => new ArrayTables(context)
        .Rows(new ArrayGroup(null, [Array("", () => new StreamView(content), content.Length)], [], []));

    public static IEnumerable<RawRow> ArchiveRows(Stream content, ReadContext context)
    {
        using ZipArchive archive = Packed.Unzip(content);
        StoredArray[] arrays =
        [
            .. archive.Entries.Where(entry => entry.Name.Length > 0)
                .Select(entry => Array(entry.FullName[..^4], () => Guarded(entry.Open), entry.Length)),
        ];
        foreach (RawRow row in new ArrayTables(context).Rows(new ArrayGroup(null, arrays, [], [])))
        {
            yield return row;
        }
    }

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure)
            when (failure is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            throw Damaged();
        }
    }

    private static InputException Damaged() => new("The NumPy file is damaged or cut short, or has a nested type.");

    private static byte[] Take(Stream stream, int count) => Guarded(() =>
    {
        byte[] bytes = new byte[count];
        stream.ReadExactly(bytes);
        return bytes;
    });

    private static StoredArray Array(string name, Func<Stream> open, long bytes)
    {
        using Stream stream = open();
        int lengthBytes = Take(stream, 8)[6] == 1 ? 2 : 4;
        int length = BinaryPrimitives.ReadInt32LittleEndian([.. Take(stream, lengthBytes), 0, 0]);
        string text = length is >= 0 and <= 1 << 20 ? TextContent.Decode(Take(stream, length)) : "";
        GroupCollection parts = text.Contains("'|O", StringComparison.Ordinal) ? throw Pickle()
            : Description.Match(text) is { Success: true } match ? match.Groups
            : throw Damaged();
        long[] shape = [.. parts["length"].Captures.Select(n => long.Parse(n.ValueSpan, CultureInfo.InvariantCulture))];
        (Field[] fields, int size) = Fields(parts);
        long start = 8 + lengthBytes + length;

        // Arrays that were saved one after another into one file would hide behind the first.
        if (size is 0 or >= 1 << 18 || start + shape.Aggregate((double)size, (product, n) => product * n) != bytes)
        {
            throw new InputException("The NumPy file is cut short, or holds more than one array.");
        }

        var array = new StoredArray(name, shape, fields, () => []);
        return array with
        {
            Rows = () => parts["fortran"].Success
                ? StoredArray.Join(
                    Enumerable.Range(0, (int)array.Width).Select(i => Read(start + (i * array.Length * size), 1)))
                : Read(start, (int)array.Width),
        };

        IEnumerable<string[]> Read(long offset, int width)
        {
            using Stream data = open();
            long reached = data.CanSeek ? data.Seek(offset, SeekOrigin.Begin) : 0;
            for (long left = offset - reached; left > 0; left -= BlockBytes)
            {
                Take(data, (int)Math.Min(left, BlockBytes));
            }

            int step = Math.Max(1, BlockBytes / Math.Max(1, width * size));
            for (long left = width == 0 ? 0 : array.Length; left > 0; left -= step)
            {
                int rows = (int)Math.Min(left, step);
                foreach (string[] row in StoredArray.Print(Take(data, rows * width * size), rows, width, size, fields))
                {
                    yield return row;
                }
            }
        }
    }

    private static (Field[] Fields, int Size) Fields(GroupCollection parts)
    {
        List<Field> fields = [];
        int offset = 0;
        foreach ((int i, Capture code) in parts["kind"].Captures.Index())
        {
            string quoted = parts["name"].Captures.ElementAtOrDefault(i)?.Value ?? "";
            string name = quoted.Replace(@"\\", @"\", StringComparison.Ordinal);
            int size = LabelText.Whole("0" + parts["size"].Captures[i].Value) * (code.Value == "U" ? 4 : 1);
            FieldKind kind = code.Value switch
            {
                "f" or "c" => FieldKind.Float,
                "i" or "M" or "m" => FieldKind.Signed,
                "u" or "b" => FieldKind.Unsigned,
                "S" => FieldKind.Bytes,
                "U" => FieldKind.Utf32,
                _ => FieldKind.Other,
            };
            var field = new Field(name.Trim(), kind, offset, size, parts["order"].Captures[i].Value == ">");
            Field real = field with { Size = size / 2 };
            if (code.Value == "c")
            {
                fields.Add(real with { Imaginary = real with { Offset = offset + real.Size } });
            }
            else if (code.Value != "V" || name.Length > 0)
            {
                fields.Add(field);
            }

            offset = Math.Min(offset + size, 1 << 20);
        }

        return (Field.Paired("", [.. fields]), offset);
    }
}
