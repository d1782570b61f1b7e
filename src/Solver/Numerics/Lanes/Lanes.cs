using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace QnmVerify.Solver.Numerics;

/// <summary>
/// What the lanes of both precisions share. There are four on every processor, so that sums keep their order, and so
/// that a native build, whose vector width is fixed, runs the same code.
/// </summary>
internal static class Lanes
{
    public const int Count = 4;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>The same number in every lane.</summary>
    [MethodImpl(Inline)]
    public static RealLanes All(double value) => Vector256.Create(value);

    /// <summary>
    /// The larger in each lane. Unlike Vector256.Max it is one instruction, and keeps a NaN of y only.
    /// </summary>
    [MethodImpl(Inline)]
    public static RealLanes Max(RealLanes x, RealLanes y) => Vector256.MaxNative(x, y);

    public static double Largest(RealLanes x) => Math.Max(Math.Max(x[0], x[1]), Math.Max(x[2], x[3]));

    public static double Sum(RealLanes x) => x[0] + x[1] + (x[2] + x[3]);

    /// <summary>The polynomial with these eight coefficients, by Estrin's scheme, whose steps overlap.</summary>
    [MethodImpl(Inline)]
    public static RealLanes Polynomial8(ReadOnlySpan<double> c, RealLanes x)
    {
        RealLanes square = x * x;
        RealLanes low = Line(Line(All(c[0]), All(c[1]), x), Line(All(c[2]), All(c[3]), x), square);
        RealLanes high = Line(Line(All(c[4]), All(c[5]), x), Line(All(c[6]), All(c[7]), x), square);
        return Line(low, high, square * square);

        [MethodImpl(Inline)]
        static RealLanes Line(RealLanes offset, RealLanes slope, RealLanes at) =>
            Vector256.MultiplyAddEstimate(slope, at, offset);
    }

    /// <summary>The first double of four pairs, and the second.</summary>
    [MethodImpl(Inline)]
    public static (RealLanes First, RealLanes Second) Split(
        Vector128<double> a, Vector128<double> b, Vector128<double> c, Vector128<double> d) =>
        Interleave(Vector256.Create(a, c), Vector256.Create(b, d));

    /// <summary>(x₀, y₀, x₂, y₂) and (x₁, y₁, x₃, y₃).</summary>
    [MethodImpl(Inline)]
    public static (RealLanes Even, RealLanes Odd) Interleave(RealLanes x, RealLanes y) => Avx.IsSupported
        ? (Avx.UnpackLow(x, y), Avx.UnpackHigh(x, y))
        : (Vector256.Create(x[0], y[0], x[2], y[2]), Vector256.Create(x[1], y[1], x[3], y[3]));

    /// <summary>Scalars as the pairs of doubles that they are made of.</summary>
    [MethodImpl(Inline)]
    public static Span<Vector128<double>> Pairs<T>(Span<T> values)
        where T : unmanaged => MemoryMarshal.Cast<T, Vector128<double>>(values);
}
