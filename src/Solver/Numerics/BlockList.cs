namespace QnmVerify.Solver.Numerics;

/// <summary>A list that grows inside an <see cref="Arena"/>. It is a mutable struct: keep it in one variable.</summary>
internal struct BlockList<T>(Arena arena, int capacity)
    where T : unmanaged
{
    private Block<T> items = arena.TakeUninitialised<T>(capacity);

    public int Count { readonly get; private set; }

    public readonly Span<T> Span => items.Span[..Count];

    public readonly ref T this[int index] => ref Span[index];

    public void Add(in T item) => Extend(1)[0] = item;

    /// <summary>Adds entries that the caller must fill. Spans and references taken earlier go stale.</summary>
    public Span<T> Extend(int count)
    {
        if (Count + count > items.Length)
        {
            Block<T> larger = arena.TakeUninitialised<T>(Math.Max(2 * items.Length, Count + count));
            Span.CopyTo(larger.Span);
            items = larger;
        }

        Count += count;
        return Span[^count..];
    }

    /// <summary>Drops the entries from this index on.</summary>
    public void Truncate(int count) => Count = Math.Min(Count, count);
}
