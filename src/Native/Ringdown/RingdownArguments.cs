using QnmVerify.Data;
using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary>The lists that the ringdown's functions take.</summary>
internal static unsafe class RingdownArguments
{
    /// <summary>Labels with spaces between them.</summary>
    public static ModeId[] Modes(string labels) =>
        Array.ConvertAll(labels.Split(' ', StringSplitOptions.RemoveEmptyEntries), ModeId.Parse);

    /// <summary>Pairs l, m.</summary>
    public static (int L, int M)[] Harmonics(int* indices, long count) =>
    [
        .. Arguments.Span(indices, 2L * Arguments.Count(count, "harmonics"), "harmonics").ToArray()
            .Chunk(2).Select(pair => (pair[0], pair[1])),
    ];

    public static void RequireOneEach(int modes, long amplitudes)
    {
        if (modes != amplitudes)
        {
            throw new InputException($"There are {modes} modes, but the number of amplitudes is {amplitudes}.");
        }
    }
}
