using QnmVerify.Solver;
using QnmVerify.Solver.Interpolation;

namespace QnmVerify.Native;

/// <summary>
/// <c>qnm_interpolant</c>. It is plain data and no handle, so it can be stored, sent, and used after a fork.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct InterpolantData
{
    private const int Terms = ChebyshevPieces.Terms;

    public double* Breaks;
    public Complex* Coefficients;
    public double* Jumps;
    public double Error;
    public int Pieces;
    public int TermCount;
    public int JumpCount;
    public int Converged;

    public readonly ChebyshevPieces View => new(new(Breaks, Pieces + 1), new(Coefficients, Pieces * Terms));

    public static bool IsWhole(InterpolantData* data) =>
        data is not null && data->Breaks is not null && data->Coefficients is not null
        && data->Pieces is > 0 and < int.MaxValue / Terms && data->TermCount == Terms;

    /// <summary>The interpolant and its arrays in one block of C's heap.</summary>
    public static InterpolantData* Copy(SpinInterpolant from)
    {
        (int pieces, int jumps) = (from.Breaks.Count - 1, from.Jumps.Count);
        int doubles = pieces + 1 + jumps + 2 * pieces * Terms;
        var data = (InterpolantData*)NativeMemory.Alloc((nuint)(sizeof(InterpolantData) + doubles * sizeof(double)));
        var breaks = (double*)(data + 1);
        *data = new InterpolantData
        {
            Breaks = breaks,
            Jumps = breaks + pieces + 1,
            Coefficients = (Complex*)(breaks + pieces + 1 + jumps),
            Error = from.Error,
            Pieces = pieces,
            TermCount = Terms,
            JumpCount = jumps,
            Converged = from.IsConverged ? 1 : 0,
        };
        from.Breaks.Concat(from.Jumps).ToArray().CopyTo(new Span<double>(breaks, pieces + 1 + jumps));
        for (int piece = 0; piece < pieces; piece++)
        {
            from.Coefficients(piece).CopyTo(new Span<Complex>(data->Coefficients + piece * Terms, Terms));
        }

        return data;
    }
}
