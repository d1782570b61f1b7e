namespace QnmVerify.Data.Tables;

/// <summary>A stream that can only be read, and can seek.</summary>
internal abstract class ReadOnlyStream : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin)
    {
        long place = offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => Length };
        return Position = place >= 0 ? place : throw new IOException("The file is too short.");
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

/// <summary>One of many readers of a stream, each at a place of its own. It needs no disposing.</summary>
/// <param name="shared">The stream.</param>
/// <param name="start">Where to begin.</param>
/// <param name="trailer">Bytes that seem to follow the stream's own.</param>
internal sealed class StreamView(Stream shared, long start = 0, byte[]? trailer = null) : ReadOnlyStream
{
    private readonly long end = shared.Length;

    public override long Length => end + (trailer?.Length ?? 0);

    public override long Position { get; set; } = start;

    public override int Read(Span<byte> buffer)
    {
        int count = (int)Math.Clamp((Position < end ? end : Length) - Position, 0, buffer.Length);
        if (Position < end)
        {
            lock (shared)
            {
                shared.Position = Position;
                count = shared.Read(buffer[..count]);
            }
        }
        else if (count > 0)
        {
            trailer.AsSpan((int)(Position - end), count).CopyTo(buffer);
        }

        Position += count;
        return count;
    }
}
