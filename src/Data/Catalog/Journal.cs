using System.Buffers.Binary;
using System.Numerics;
using System.Text;
using QnmVerify.Data.Files;

namespace QnmVerify.Data.Catalog;

/// <summary>
/// The file <c>OUTPUT.partial</c>, from which an interrupted catalogue resumes: a title, then records that are only
/// ever appended. Each has a length and a checksum, so one torn by a kill or a power cut is found and dropped.
/// The file is locked while open, which keeps a second run away from the same output.
/// </summary>
internal sealed class Journal : IDisposable
{
    private const int FrameBytes = 8;
    private const int MaxRecordBytes = 1 << 24;

    private static readonly byte[] Signature = "qnmverify catalog journal\n"u8.ToArray();

    private readonly OutputFileStream file;
    private bool isWorthKeeping = true;

    private Journal(string path, OutputFileStream file) => (Path, this.file) = (path, file);

    public string Path { get; }

    /// <summary>Opens or starts the journal of an output file.</summary>
    public static Journal Open(string outputPath)
    {
        string path = AtomicFile.WorkingPath(outputPath) + ".partial";
        try
        {
            return new Journal(path, new OutputFileStream(outputPath, path, FileMode.OpenOrCreate));
        }
        catch (IOException failure) when (File.Exists(path))
        {
            throw new InputException($"Cannot open '{path}'. Is another run writing '{outputPath}'?", failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw OutputFileStream.CannotWrite(outputPath, failure);
        }
    }

    /// <summary>
    /// Yields the whole records of an earlier run and drops what follows them. Read to the end before appending.
    /// </summary>
    /// <param name="arguments">What decides the rows.</param>
    /// <param name="build">
    /// Identifies the code, whose last digits another build need not reproduce. An earlier release's work is kept.
    /// </param>
    /// <exception cref="InputException">The file holds other work, which is never thrown away unasked.</exception>
    public IEnumerable<byte[]> Replay(string arguments, string build)
    {
        var input = new BufferedStream(file, 1 << 16);
        byte[] start = new byte[Signature.Length];
        int length = input.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (!Signature.AsSpan().StartsWith(start.AsSpan(0, length)))
        {
            throw new InputException($"'{Path}' is in the way: it is not a catalogue's journal. Move or delete it.");
        }

        (string oldArguments, string oldBuild) = (ReadText(input), ReadText(input));
        long end = input.Position;
        byte[]? record = ReadRecord(input);
        if (record is null)
        {
            Restart(arguments, build);
            yield break;
        }

        // The first release called the default method spectral.
        oldArguments = oldArguments.Replace("--method spectral", "--method green", StringComparison.Ordinal);
        if (oldArguments != arguments || (oldBuild != build && !IsEarlierRelease(oldBuild, build)))
        {
            throw new InputException(oldArguments != arguments
                ? $"'{Path}' holds an unfinished catalogue with {oldArguments}. Resume that, or delete the file."
                : $"'{Path}' was begun by another build of {Product.Name}. Resume with that, or delete the file.");
        }

        for (; record is not null; record = ReadRecord(input))
        {
            end += FrameBytes + record.Length;
            yield return record;
        }

        Truncate(end);
    }

    /// <summary>Hands a record to the operating system at once, where it outlives this process.</summary>
    public void Append(byte[] record)
    {
        byte[] framed = new byte[FrameBytes + record.Length];
        BinaryPrimitives.WriteInt32LittleEndian(framed, record.Length);
        BinaryPrimitives.WriteUInt32LittleEndian(framed.AsSpan(4), Checksum(record));
        record.CopyTo(framed, FrameBytes);
        file.Write(framed, 0, framed.Length);
        isWorthKeeping = true;
    }

    /// <summary>The output is complete, so the journal goes when it is closed.</summary>
    public void Finish() => isWorthKeeping = false;

    public void Dispose()
    {
        bool remove = !isWorthKeeping || file.Length == 0;
        file.Dispose();
        if (remove)
        {
            File.Delete(Path);
        }
    }

    /// <summary>A build's name starts with its version, except in the first release.</summary>
    private static bool IsEarlierRelease(string oldBuild, string build) =>
        (oldBuild.Split(' ') is [var first, _] && Guid.TryParse(first, out _))
        || (Version.TryParse(oldBuild.Split(' ')[0], out Version? old)
            && Version.TryParse(build.Split(' ')[0], out Version? current) && old < current);

    private static uint Checksum(byte[] record) => record.Aggregate(uint.MaxValue, BitOperations.Crc32C);

    private static string ReadText(Stream input) => Encoding.UTF8.GetString(ReadRecord(input) ?? []);

    private static byte[]? ReadRecord(Stream input)
    {
        Span<byte> frame = stackalloc byte[FrameBytes];
        if (input.ReadAtLeast(frame, FrameBytes, throwOnEndOfStream: false) < FrameBytes
            || BinaryPrimitives.ReadInt32LittleEndian(frame) is not (> 0 and <= MaxRecordBytes and int length))
        {
            return null;
        }

        byte[] record = new byte[length];
        return input.ReadAtLeast(record, length, throwOnEndOfStream: false) == length
            && Checksum(record) == BinaryPrimitives.ReadUInt32LittleEndian(frame[4..]) ? record : null;
    }

    private void Restart(string arguments, string build)
    {
        Truncate(0);
        try
        {
            file.Write(Signature, 0, Signature.Length);
            Append(Encoding.UTF8.GetBytes(arguments));
            Append(Encoding.UTF8.GetBytes(build));
        }
        finally
        {
            isWorthKeeping = false;
        }
    }

    private void Truncate(long length)
    {
        file.SetLength(length);
        file.Position = length;
    }
}
