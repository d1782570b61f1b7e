using System.Text;
using Microsoft.Win32.SafeHandles;

namespace QnmVerify.Cli;

/// <summary>Connects a <see cref="Terminal"/> to the process's own streams.</summary>
internal static class StandardStreams
{
    public static Terminal Open(CancellationToken cancellation)
    {
        bool outIsScreen = !Console.IsOutputRedirected;
        return new Terminal(
            CreateWriter(outIsScreen ? Console.OpenStandardOutput() : OpenRedirectedOutput(), autoFlush: outIsScreen),
            CreateWriter(Console.OpenStandardError(), autoFlush: true))
        {
            OutIsScreen = outIsScreen,
            ErrorIsScreen = !Console.IsErrorRedirected,
            Cancellation = cancellation,
        };
    }

    /// <summary>UTF-8 with no byte-order mark and line feeds, so that output is the same on every system.</summary>
    public static StreamWriter CreateWriter(Stream stream, bool autoFlush = false) =>
        new(stream, new UTF8Encoding(false), bufferSize: 8192, leaveOpen: true) { NewLine = "\n", AutoFlush = autoFlush };

    private static Stream OpenRedirectedOutput()
    {
        Stream console = Console.OpenStandardOutput();
        if (OperatingSystem.IsWindows())
        {
            return console;
        }

        var raw = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return raw.CanSeek ? console : new PipeOutput(console, raw);
    }

    /// <summary>
    /// The console's stream hides a closed pipe, so a sweep into <c>head</c> would compute to its end. A file stream
    /// reports one, but cannot wait for a non-blocking pipe. So the last byte of each write goes by the file stream.
    /// </summary>
    private sealed class PipeOutput(Stream console, FileStream raw) : Stream
    {
        private const int BrokenPipe = 32;

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => Seek(value, SeekOrigin.Begin); }

        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (buffer.IsEmpty)
            {
                return;
            }

            console.Write(buffer[..^1]);
            try
            {
                raw.Write(buffer[^1..]);
            }
            catch (IOException failure) when (failure.HResult == BrokenPipe)
            {
                throw new ClosedPipeException();
            }
            catch (IOException)
            {
                console.Write(buffer[^1..]);
            }
        }

        public override void Flush() => console.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}

/// <summary>Nobody reads standard output any more, so the run ends quietly.</summary>
internal sealed class ClosedPipeException() : Exception("Standard output was closed.");
