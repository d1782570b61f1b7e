using System.Runtime.CompilerServices;

namespace QnmVerify.Solver.Numerics;

/// <summary>A list that grows inside an <see cref="Arena"/>. It is a mutable struct: keep it in one variable.</summary>
internal struct BlockList<T>(Arena arena, int capacity)
    where T : unmanaged
{
    private Block<T> items = arena.TakeUninitialised<T>(capacity);

    public int Count { readonly get; private set; }

    public readonly Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => items.Span[..Count];
    }

    /// <summary>The entries so far.</summary>
    public readonly Block<T> Block => items.First(Count);

    public readonly ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Span[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in T item) => Extend(1)[0] = item;

    /// <summary>Adds entries that the caller must fill. Spans and references taken earlier go stale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int count)
    {
        if (Count + count > items.Length)
        {
            Grow(Math.Max(2 * items.Length, Count + count));
        }

        Count += count;
        return Span[^count..];
    }

    /// <summary>Drops the entries from this index on.</summary>
    public void Truncate(int count) => Count = Math.Min(Count, count);

    private void Grow(int length)
    {
        Block<T> larger = arena.TakeUninitialised<T>(length);
        Span.CopyTo(larger.Span);
        items = larger;
    }
}
