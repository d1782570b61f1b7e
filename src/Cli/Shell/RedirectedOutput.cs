using Microsoft.Win32.SafeHandles;
using QnmVerify.Data;

namespace QnmVerify.Cli;

/// <summary>Nobody reads standard output any more, so the run ends quietly.</summary>
internal sealed class ClosedPipeException() : Exception("Standard output was closed.");

/// <summary>Standard output when it is a file or a pipe, with a full disk and a closed pipe both reported.</summary>
/// <remarks>
/// The console's stream hides a closed pipe, so a sweep into <c>head</c> would compute to its end. A file stream
/// reports one, but cannot wait for a non-blocking pipe. So only the last byte of each write goes by the file stream.
/// </remarks>
internal sealed class RedirectedOutput : Stream
{
    private const int BrokenPipe = 32;

    private readonly Stream console = Console.OpenStandardOutput();
    private readonly FileStream? pipe = OpenIfPipe();

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => Seek(value, SeekOrigin.Begin); }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            int last = pipe is null || buffer.IsEmpty ? buffer.Length : buffer.Length - 1;
            console.Write(buffer[..last]);
            if (last < buffer.Length && !TryWriteToPipe(buffer[last..]))
            {
                console.Write(buffer[last..]);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot write to standard output: {failure.Message.TrimEnd('.')}.", failure);
        }
    }

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private static FileStream? OpenIfPipe()
    {
        if (OperatingSystem.IsWindows())
        {
            return null;
        }

        var raw = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return raw.CanSeek ? null : raw;
    }

    private bool TryWriteToPipe(ReadOnlySpan<byte> bytes)
    {
        try
        {
            pipe!.Write(bytes);
            return true;
        }
        catch (IOException failure)
        {
            return failure.HResult == BrokenPipe ? throw new ClosedPipeException() : false;
        }
    }
}
