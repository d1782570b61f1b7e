using System.Collections.Concurrent;

namespace QnmVerify.Solver.Radial;

/// <summary>
/// The modes solved lately, so that the channels of one spin share their parents. Its size is bounded.
/// </summary>
internal static class ModeCache
{
    private const int Limit = 512;

    private static readonly ConcurrentDictionary<(ModeId, Spin), QuasinormalMode> Modes = new();
    private static int added;

    public static QuasinormalMode Solve(ModeId id, Spin spin, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Modes.TryGetValue((id, spin), out QuasinormalMode? mode))
        {
            return mode;
        }

        if (Interlocked.Increment(ref added) % Limit == 0)
        {
            Modes.Clear();
        }

        return Modes.GetOrAdd((id, spin), QuasinormalMode.Solve(id, spin, cancellation));
    }
}
