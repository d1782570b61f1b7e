using System.Text;

namespace QnmVerify.Data.Rows;

/// <summary>
/// The structures of a file with one group of plain datasets, by the HDF5 File Format Specification, version 3.0.
/// </summary>
/// <remarks>
/// Written by hand because PureHDF 2.2 gives a dataset of strings a fill time that the HDF5 library refuses, so that
/// <c>h5repack</c> fails, and because it does not write when compiled by NativeAOT.
/// </remarks>
internal static class Hdf5Encoding
{
    public const int SuperblockSize = 96;

    private const long Undefined = -1;

    public static byte[] Int32 => Integer(4, isSigned: true);

    public static byte[] Int64 => Integer(8, isSigned: true);

    /// <summary>IEEE 754, little-endian: the bits of the sign, the exponent and the mantissa, and the bias.</summary>
    public static byte[] Double =>
        [0x11, 0x20, 63, 0, .. Bytes(8, 4), .. Bytes(0, 2), .. Bytes(64, 2), 52, 11, 0, 52, .. Bytes(1023, 4)];

    /// <summary>A complex number as h5py stores one: a compound of the members <c>r</c> and <c>i</c>.</summary>
    public static byte[] Complex => [0x36, 2, 0, 0, .. Bytes(16, 4), .. "r\0"u8, 0, .. Double, .. "i\0"u8, 8, .. Double];

    /// <summary>UTF-8 of any length. An element is a reference into a <see cref="Hdf5Heap"/>.</summary>
    public static byte[] Text => [0x19, 0x01, 0x01, 0, .. Bytes(16, 4), .. Integer(1, isSigned: false)];

    /// <summary>The size of one element of a datatype.</summary>
    public static int SizeOf(byte[] datatype) => datatype[4];

    /// <summary>Section II.A, version 0, which has no checksum.</summary>
    public static byte[] Superblock(long root, long end) =>
    [
        0x89, .. "HDF\r\n\x1a\n"u8, 0, 0, 0, 0, 0, 8, 8, 0, .. Bytes(4, 2), .. Bytes(16, 2), .. Bytes(0, 4),
        .. Bytes(0), .. Bytes(Undefined), .. Bytes(end), .. Bytes(Undefined),
        .. Bytes(0), .. Bytes(root), .. new byte[24],
    ];

    /// <summary>The header of a contiguous dataset of one dimension, with the default fill value.</summary>
    public static byte[] Dataset(byte[] datatype, long address, long rows) => ObjectHeader(
    [
        Message(Kind.Dataspace, [.. Dataspace(rank: 1), .. Bytes(rows)]),
        Message(Kind.Datatype, datatype),
        Message(Kind.FillValue, [2, 2, 2, 1, .. Bytes(0, 4)]),
        Message(Kind.Layout, [3, 1, .. Bytes(rows == 0 ? Undefined : address), .. Bytes(rows * SizeOf(datatype))]),
    ]);

    /// <summary>The header of a group that holds its links and attributes itself.</summary>
    public static byte[] Group(IEnumerable<byte[]> linksAndAttributes) => ObjectHeader(
    [
        Message(Kind.LinkInfo, [0, 0, .. Bytes(Undefined), .. Bytes(Undefined)]),
        Message(Kind.GroupInfo, [0, 0]),
        .. linksAndAttributes,
    ]);

    public static byte[] Link(string name, long address)
    {
        byte[] text = Encoding.UTF8.GetBytes(name);
        return Message(Kind.Link, [1, 0, checked((byte)text.Length), .. text, .. Bytes(address)]);
    }

    /// <summary>An attribute of one value.</summary>
    public static byte[] Attribute(string name, byte[] datatype, byte[] value)
    {
        byte[] text = Encoding.UTF8.GetBytes(name + '\0'), scalar = Dataspace(rank: 0);
        return Message(
            Kind.Attribute,
            [
                3, 0, .. Bytes(text.Length, 2), .. Bytes(datatype.Length, 2), .. Bytes(scalar.Length, 2), 1,
                .. text, .. datatype, .. scalar, .. value,
            ]);
    }

    /// <summary>A little-endian integer.</summary>
    public static byte[] Bytes(long value, int size = 8)
    {
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++)
        {
            bytes[i] = (byte)(value >> (8 * i));
        }

        return bytes;
    }

    /// <summary>How many bytes fill a length up to a multiple of eight.</summary>
    public static int Padding(int length) => -length & 7;

    private static byte[] Integer(int size, bool isSigned) =>
        [0x10, (byte)(isSigned ? 8 : 0), 0, 0, .. Bytes(size, 4), .. Bytes(0, 2), .. Bytes(8 * size, 2)];

    private static byte[] Dataspace(byte rank) => [1, rank, .. new byte[6]];

    /// <summary>Section IV.A.1.a.</summary>
    private static byte[] ObjectHeader(byte[][] messages) =>
    [
        1, 0, .. Bytes(messages.Length, 2), .. Bytes(1, 4), .. Bytes(messages.Sum(message => message.Length)),
        .. messages.SelectMany(message => message),
    ];

    private static byte[] Message(Kind kind, byte[] body)
    {
        int padding = Padding(body.Length);
        return [.. Bytes((int)kind, 2), .. Bytes(body.Length + padding, 2), 0, 0, 0, 0, .. body, .. new byte[padding]];
    }

    /// <summary>The header messages of section IV.A.2.</summary>
    private enum Kind
    {
        Dataspace = 1,
        LinkInfo = 2,
        Datatype = 3,
        FillValue = 5,
        Link = 6,
        Layout = 8,
        GroupInfo = 10,
        Attribute = 12,
    }
}
