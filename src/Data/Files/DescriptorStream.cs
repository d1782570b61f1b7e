using System.Runtime.InteropServices;

namespace QnmVerify.Data.Files;

/// <summary>Nobody reads the pipe any more, so the run ends quietly.</summary>
internal sealed class ClosedPipeException() : IOException("The reader closed the pipe.");

/// <summary>Writes to a descriptor that the shell opened, from where it stands, and reports every failure.</summary>
/// <remarks>
/// The console's stream hides a closed pipe, so a sweep into <c>head</c> would compute to its end. A file stream keeps
/// a position of its own, so it would write over what others add to the same log.
/// </remarks>
/// <param name="descriptor">The descriptor, which stays open.</param>
/// <param name="name">How a message names it.</param>
internal sealed class DescriptorStream(int descriptor, string name) : Stream
{
    private const int Interrupted = 4;
    private const int BrokenPipe = 32;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => Seek(value, SeekOrigin.Begin); }

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int written = (int)Posix.Write(descriptor, buffer, buffer.Length);
            int error = written < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (error == WouldBlock)
            {
                Thread.Sleep(1);
            }
            else if (error is not (0 or Interrupted))
            {
                throw error == BrokenPipe
                    ? new ClosedPipeException()
                    : new InputException($"Cannot write to {name}: {Marshal.GetPInvokeErrorMessage(error)}.");
            }

            buffer = buffer[Math.Max(0, written)..];
        }
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
