using System.IO.Compression;

namespace QnmVerify.Data.Tables;

/// <summary>Opens compressed files, and holds what comes out of them to the limit on a file's size.</summary>
internal static class Packed
{
    private static ReadOnlySpan<byte> Sentinel => "The end of the file was reached."u8;

    /// <summary>Unpacks gzip into a temporary file, after a first pass that writes nothing.</summary>
    public static Stream Gunzip(Stream content, long limit, CancellationToken ct)
    {
        // GZipStream takes a file that was cut short for a whole one. A member of our own comes out only after a whole.
        using var trailer = new MemoryStream();
        using (var packer = new GZipStream(trailer, CompressionLevel.Fastest, leaveOpen: true))
        {
            packer.Write(Sentinel);
        }

        using var whole = new GZipStream(new StreamView(content, 0, trailer.ToArray()), CompressionMode.Decompress);
        byte[] block = new byte[1 << 16];
        (long length, byte[] tail) = (0, []);
        for (int count; (count = whole.Read(block)) > 0;)
        {
            ct.ThrowIfCancellationRequested();
            length += length + count <= limit + Sentinel.Length ? count : throw TooLarge();
            tail = [.. tail.TakeLast(Sentinel.Length), .. block.AsSpan(Math.Max(0, count - Sentinel.Length)..count)];
        }

        return tail.AsSpan().EndsWith(Sentinel)
            ? InputFile.Spool(new GZipStream(new StreamView(content), CompressionMode.Decompress))
            : throw new InvalidDataException();
    }

    /// <summary>Opens a zip archive, whose entries never give more than they declare.</summary>
    public static ZipArchive Unzip(Stream content)
    {
        var archive = new ZipArchive(new StreamView(content));
        return archive.Entries.Sum(entry => (double)entry.Length) <= InputFile.MaxBytes ? archive : throw TooLarge();
    }

    public static InputException Damaged(Exception cause) =>
        new("The compressed file is damaged, or was cut short.", cause);

    private static InputException TooLarge() => new("Unpacked, the file is larger than the limit of 2 GB. Split it.");
}
