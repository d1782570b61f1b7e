using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace QnmVerify.Solver.Numerics;

/// <summary>
/// Scratch memory for one calculation on one thread. Its blocks are all given back at once, and the thread's next
/// calculation uses the same memory, so a sweep leaves the garbage collector nothing to stop its threads for.
/// A block must not be used after its arena is disposed.
/// </summary>
internal sealed class Arena : IDisposable
{
    private const int Alignment = 64;
    private const int ChunkSize = 1 << 18;

    // A rare hard case must not hold its memory for the rest of the thread's life.
    private const int MostChunksKept = 32;

    [ThreadStatic]
    private static Arena? idle;

    // A thread's arenas share their chunks, so that it holds no more than it once needed at one time.
    [ThreadStatic]
    private static Stack<byte[]>? spare;

    private readonly Stack<byte[]> chunks = new();
    private Arena? nextIdle;
    private byte[] chunk = [];
    private int used;

    private Arena()
    {
    }

    /// <summary>Blocks that are ordinary arrays, for what outlives a calculation. Safe from many threads.</summary>
    public static Arena Heap { get; } = new();

    /// <summary>An empty arena. Those of one thread are independent, and may be disposed in any order.</summary>
    public static Arena Rent()
    {
        Arena arena = idle ?? new Arena();
        (idle, arena.nextIdle) = (arena.nextIdle, null);
        return arena;
    }

    /// <summary>A block of zeros.</summary>
    public Block<T> Take<T>(int length)
        where T : unmanaged
    {
        Block<T> block = TakeUninitialised<T>(length);
        block.Span.Clear();
        return block;
    }

    /// <summary>A block that the caller fills before reading it.</summary>
    public Block<T> TakeUninitialised<T>(int length)
        where T : unmanaged
    {
        int bytes = checked(length * Unsafe.SizeOf<T>());
        if (this == Heap || bytes > ChunkSize - Alignment)
        {
            return new Block<T>(new byte[bytes], 0, length);
        }

        bytes = (bytes + Alignment - 1) & -Alignment;
        if (bytes > chunk.Length - used)
        {
            NextChunk();
        }

        used += bytes;
        return new Block<T>(chunk, used - bytes, length);
    }

    public Block<T> Copy<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Block<T> block = TakeUninitialised<T>(values.Length);
        values.CopyTo(block.Span);
        return block;
    }

    public void Dispose()
    {
        spare ??= new();
        while (chunks.TryPop(out byte[]? free))
        {
            if (spare.Count < MostChunksKept)
            {
                spare.Push(free);
            }
        }

        (chunk, used, nextIdle, idle) = ([], 0, idle, this);
    }

    /// <summary>A chunk is pinned, so that its blocks can be aligned for vector loads.</summary>
    private void NextChunk()
    {
        chunk = spare is { Count: > 0 } ? spare.Pop() : GC.AllocateUninitializedArray<byte>(ChunkSize, pinned: true);
        chunks.Push(chunk);
        used = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(chunk, 0) & (Alignment - 1));
    }
}
