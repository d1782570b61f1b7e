using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace QnmVerify.Data.Tables;

internal enum FieldKind
{
    Float,
    Signed,
    Unsigned,
    Bytes,
    Utf32,

    /// <summary>Text that is kept elsewhere in the file.</summary>
    Reference,

    /// <summary>Anything that we do not read.</summary>
    Other,
}

/// <summary>One member of an element of a binary array: where its bytes lie, and what they mean.</summary>
internal sealed record Field(string Name, FieldKind Kind, int Offset, int Size, bool IsBigEndian = false)
{
    private const int LongestText = 4096;

    /// <summary>The imaginary part, if this is the real part of a complex number.</summary>
    public Field? Imaginary { get; init; }

    public bool IsReadable => Kind switch
    {
        FieldKind.Float => Size is 2 or 4 or 8 && Imaginary?.IsReadable != false,
        FieldKind.Signed or FieldKind.Unsigned => Size is 1 or 2 or 4 or 8,
        FieldKind.Other => false,
        _ => Size <= LongestText,
    };

    public Storage Storage => (Kind, Size) switch
    {
        (FieldKind.Float, 2) => Storage.Half,
        (FieldKind.Float, 4) => Storage.Single,
        (FieldKind.Float, _) => Storage.Double,
        (FieldKind.Signed or FieldKind.Unsigned, _) => Storage.Exact,
        _ => Storage.Text,
    };

    /// <summary>The members as one complex number, if their names say that they are its parts, in any order.</summary>
    public static Field[] Paired(string name, Field[] members)
    {
        Field? Part(params string[] names) => Array.Find(
            members, one => one.Kind == FieldKind.Float && one.Imaginary is null
                && names.Contains(one.Name, StringComparer.OrdinalIgnoreCase));
        return members.Length == 2 && Part("r", "re", "real") is { } real && Part("i", "im", "imag") is { } imaginary
            ? [real with { Name = name, Imaginary = imaginary }]
            : members;
    }

    /// <summary>The shortest text that reads back as the stored value.</summary>
    public string Print(ReadOnlySpan<byte> element) =>
        Imaginary is null ? PrintAlone(element) : $"({PrintAlone(element)},{Imaginary.Print(element)})";

    private string PrintAlone(ReadOnlySpan<byte> element)
    {
        ReadOnlySpan<byte> bytes = element.Slice(Offset, Size);
        if (Kind is FieldKind.Bytes or FieldKind.Utf32)
        {
            string text = Kind == FieldKind.Bytes
                ? TextContent.Decode(bytes)
                : new UTF32Encoding(IsBigEndian, byteOrderMark: false).GetString(bytes);
            return text.Split('\0', 2)[0].Trim();
        }

        Span<byte> little = stackalloc byte[8];
        bytes.CopyTo(little);
        little[..(IsBigEndian ? Size : 0)].Reverse();
        int unused = 64 - (8 * Size);
        IFormattable number = (Kind, Size) switch
        {
            (FieldKind.Float, 2) => BinaryPrimitives.ReadHalfLittleEndian(little),
            (FieldKind.Float, 4) => BinaryPrimitives.ReadSingleLittleEndian(little),
            (FieldKind.Float, _) => BinaryPrimitives.ReadDoubleLittleEndian(little),
            (FieldKind.Signed, _) => BinaryPrimitives.ReadInt64LittleEndian(little) << unused >> unused,
            _ => (IFormattable)BinaryPrimitives.ReadUInt64LittleEndian(little),
        };
        return number.ToString(null, CultureInfo.InvariantCulture);
    }
}
