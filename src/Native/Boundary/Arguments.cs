using System.Runtime.CompilerServices;
using System.Text;
using QnmVerify.Data;
using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary>Reads what C passes, and refuses null pointers and impossible lengths by name.</summary>
internal static unsafe class Arguments
{
    public static void Require(void* pointer, string name)
    {
        if (pointer is null)
        {
            throw new InputException($"The argument '{name}' must not be null.");
        }
    }

    public static string Text(byte* text, string name)
    {
        Require(text, name);
        return Marshal.PtrToStringUTF8((nint)text)!;
    }

    /// <summary>A mode's label, as the command line writes it.</summary>
    public static ModeId Mode(byte* label, string name) => ModeId.Parse(Text(label, name));

    public static Span<T> Span<T>(T* first, long count, string name)
        where T : unmanaged
    {
        if (Count(count, name) > 0)
        {
            Require(first, name);
        }

        return new Span<T>(first, (int)count);
    }

    public static int Count(long count, string name) => count is >= 0 and <= int.MaxValue
        ? (int)count
        : throw new InputException($"The length of '{name}' must be from 0 to {int.MaxValue}, but it is {count}.");

    /// <summary>The number of threads to use, where 0 asks for one on each core.</summary>
    public static int Threads(int threads) => threads switch
    {
        0 => Environment.ProcessorCount,
        > 0 and <= 1024 => threads,
        _ => throw new InputException($"The number of threads must be from 1 to 1024, but it is {threads}."),
    };

    /// <summary>Text for C, in an array that never moves.</summary>
    public static byte[] Pinned(string text)
    {
        byte[] bytes = GC.AllocateArray<byte>(Encoding.UTF8.GetByteCount(text) + 1, pinned: true);
        Encoding.UTF8.GetBytes(text, bytes);
        return bytes;
    }

    public static byte* Address(ReadOnlySpan<byte> pinned) =>
        (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(pinned));
}
