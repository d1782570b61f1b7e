using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace QnmVerify.Solver.Numerics;

/// <summary>An array inside an <see cref="Arena"/>. Unlike a span it can be a field of a class.</summary>
internal readonly struct Block<T>
    where T : unmanaged
{
    private readonly byte[] memory;
    private readonly int start;

    public Block(byte[] memory, int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)length * Unsafe.SizeOf<T>(), memory.Length - start);
        (this.memory, this.start, Length) = (memory, start, length);
    }

    public int Length { get; }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Length == 0 ? default : MemoryMarshal.CreateSpan(
            ref Unsafe.As<byte, T>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(memory), start)), Length);
    }

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Span[index];
    }

    public static implicit operator Span<T>(Block<T> block) => block.Span;

    public static implicit operator ReadOnlySpan<T>(Block<T> block) => block.Span;

    public Block<T> First(int count) => new(memory, start, Math.Min(count, Length));
}
