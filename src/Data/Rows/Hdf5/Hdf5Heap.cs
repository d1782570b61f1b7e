using System.Text;
using static QnmVerify.Data.Rows.Hdf5Encoding;

namespace QnmVerify.Data.Rows;

/// <summary>The global heap of an HDF5 file, which holds its strings (section III.E of the specification).</summary>
/// <param name="file">The file. Its position is not kept.</param>
/// <param name="start">Where the heap begins. It takes everything from there to <see cref="Finish"/>.</param>
internal sealed class Hdf5Heap(Stream file, long start)
{
    private const int HeaderSize = 16;
    private const int LeastCollection = 4096;
    private const int FullCollection = 1 << 16;

    private readonly List<byte> objects = [];
    private long address = start;
    private int count;

    /// <summary>Stores a string, and returns the element that refers to it.</summary>
    public byte[] Add(string text)
    {
        if (objects.Count >= FullCollection)
        {
            Finish();
        }

        byte[] bytes = Encoding.UTF8.GetBytes(text);
        objects.AddRange([.. Bytes(++count), .. Bytes(bytes.Length), .. bytes, .. new byte[Padding(bytes.Length)]]);
        return [.. Bytes(bytes.Length, 4), .. Bytes(address), .. Bytes(count, 4)];
    }

    /// <summary>Writes the strings added so far as one collection, and returns the address after it.</summary>
    public long Finish()
    {
        // The free space is an object of its own, with index 0.
        int free = Math.Max(HeaderSize, LeastCollection - HeaderSize - objects.Count);
        int size = HeaderSize + objects.Count + free;
        file.Position = address;
        file.Write(
        [
            .. "GCOL"u8, 1, 0, 0, 0, .. Bytes(size), .. objects,
            .. Bytes(0), .. Bytes(free), .. new byte[free - HeaderSize],
        ]);
        objects.Clear();
        count = 0;
        return address += size;
    }
}
