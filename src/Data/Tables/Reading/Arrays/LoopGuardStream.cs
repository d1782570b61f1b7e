using System.Runtime.CompilerServices;

namespace QnmVerify.Data.Tables;

/// <summary>
/// A read-only view of a stream that stops a reader which is going round in circles. PureHDF follows links and
/// addresses without limit, so a damaged file would otherwise overflow the stack, which no handler can catch.
/// </summary>
internal sealed class LoopGuardStream(Stream inner) : ReadOnlyStream
{
    private long budget;

    public override long Length { get; } = inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    /// <summary>Starts an operation, which may read the file many times over, but not for ever.</summary>
    public void Renew() => budget = (1 << 22) + (16 * Length);

    public override int Read(Span<byte> buffer)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        int count = budget > 0 ? inner.Read(buffer) : throw new InvalidDataException("It leads in a circle.");
        budget -= count + 1;
        return count;
    }
}
