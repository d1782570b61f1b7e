using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace QnmVerify.Solver.Numerics;

/// <summary>Four <see cref="DoubleComplex"/> numbers: a vector of real parts and one of imaginary parts.</summary>
internal readonly struct ComplexLanes : ILanes<ComplexLanes, DoubleComplex>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly RealLanes Re;
    public readonly RealLanes Im;

    [MethodImpl(Inline)]
    public ComplexLanes(RealLanes re, RealLanes im) => (Re, Im) = (re, im);

    public RealLanes Norm
    {
        [MethodImpl(Inline)]
        get => Vector256.MultiplyAddEstimate(Re, Re, Im * Im);
    }

    public RealLanes Magnitude
    {
        [MethodImpl(Inline)]
        get => Vector256.Sqrt(Norm);
    }

    public ComplexLanes TimesI
    {
        [MethodImpl(Inline)]
        get => new(-Im, Re);
    }

    public DoubleComplex this[int lane]
    {
        [MethodImpl(Inline)]
        get => new(Re[lane], Im[lane]);
    }

    [MethodImpl(Inline)]
    public static implicit operator ComplexLanes(DoubleComplex value) =>
        new(Vector256.Create(value.Re), Vector256.Create(value.Im));

    [MethodImpl(Inline)]
    public static implicit operator ComplexLanes(double value) => new(Vector256.Create(value), RealLanes.Zero);

    [MethodImpl(Inline)]
    public static ComplexLanes operator -(ComplexLanes x) => new(-x.Re, -x.Im);

    [MethodImpl(Inline)]
    public static ComplexLanes operator +(ComplexLanes x, ComplexLanes y) => new(x.Re + y.Re, x.Im + y.Im);

    [MethodImpl(Inline)]
    public static ComplexLanes operator -(ComplexLanes x, ComplexLanes y) => new(x.Re - y.Re, x.Im - y.Im);

    [MethodImpl(Inline)]
    public static ComplexLanes operator *(ComplexLanes x, ComplexLanes y) => new(
        Vector256.MultiplyAddEstimate(-x.Im, y.Im, x.Re * y.Re),
        Vector256.MultiplyAddEstimate(x.Im, y.Re, x.Re * y.Im));

    [MethodImpl(Inline)]
    public static ComplexLanes operator *(double x, ComplexLanes y) => new(x * y.Re, x * y.Im);

    [MethodImpl(Inline)]
    public static ComplexLanes operator /(ComplexLanes x, ComplexLanes y)
    {
        RealLanes scale = RealLanes.One / y.Norm;
        return new(
            Vector256.MultiplyAddEstimate(x.Im, y.Im, x.Re * y.Re) * scale,
            Vector256.MultiplyAddEstimate(-x.Re, y.Im, x.Im * y.Re) * scale);
    }

    [MethodImpl(Inline)]
    public static ComplexLanes operator /(ComplexLanes x, double y) => new(x.Re / y, x.Im / y);

    [MethodImpl(Inline)]
    public static ComplexLanes Of(
        in DoubleComplex first, in DoubleComplex second, in DoubleComplex third, in DoubleComplex fourth)
    {
        (RealLanes re, RealLanes im) = Lanes.Split(Pair(first), Pair(second), Pair(third), Pair(fourth));
        return new(re, im);
    }

    [MethodImpl(Inline)]
    public static ComplexLanes Load(ReadOnlySpan<DoubleComplex> values) =>
        Of(fourth: values[3], first: values[0], second: values[1], third: values[2]);

    [MethodImpl(Inline)]
    public static ComplexLanes MultiplyAdd(ComplexLanes x, ComplexLanes y, ComplexLanes z) => new(
        Vector256.MultiplyAddEstimate(-x.Im, y.Im, Vector256.MultiplyAddEstimate(x.Re, y.Re, z.Re)),
        Vector256.MultiplyAddEstimate(x.Im, y.Re, Vector256.MultiplyAddEstimate(x.Re, y.Im, z.Im)));

    public static ComplexLanes EitherRoot(ComplexLanes x)
    {
        // The larger part of the root comes from a sum that cannot cancel.
        RealLanes large = Vector256.Sqrt(0.5 * (x.Magnitude + Vector256.Abs(x.Re)));
        RealLanes small = x.Im / Lanes.Max(Lanes.All(double.Epsilon), 2 * large);
        return Select(Vector256.GreaterThanOrEqual(x.Re, RealLanes.Zero), new(large, small), new(small, large));
    }

    [MethodImpl(Inline)]
    public static ComplexLanes Select(RealLanes held, ComplexLanes x, ComplexLanes y) =>
        new(Vector256.ConditionalSelect(held, x.Re, y.Re), Vector256.ConditionalSelect(held, x.Im, y.Im));

    /// <remarks>Four rows at a time make eight chains, which keep the multiply-add units busy.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProducts(
        ReadOnlySpan<DoubleComplex> rows, int stride, ReadOnlySpan<ComplexLanes> weights, Span<ComplexLanes> sums)
    {
        int i = 0;
        for (; i + 4 <= sums.Length; i += 4)
        {
            ref DoubleComplex row = ref MemoryMarshal.GetReference(rows.Slice(i * stride, 3 * stride + weights.Length));
            ComplexLanes a = default, b = default, c = default, d = default;

            // The small terms come last in a series, and are best added first.
            for (int n = weights.Length - 1; n >= 0; n--)
            {
                ComplexLanes weight = weights[n];
                ref DoubleComplex entry = ref Unsafe.Add(ref row, n);
                a = MultiplyAdd(entry, weight, a);
                b = MultiplyAdd(Unsafe.Add(ref entry, stride), weight, b);
                c = MultiplyAdd(Unsafe.Add(ref entry, 2 * stride), weight, c);
                d = MultiplyAdd(Unsafe.Add(ref entry, 3 * stride), weight, d);
            }

            (sums[i], sums[i + 1]) = (sums[i] + a, sums[i + 1] + b);
            (sums[i + 2], sums[i + 3]) = (sums[i + 2] + c, sums[i + 3] + d);
        }

        for (; i < sums.Length; i++)
        {
            ComplexLanes sum = default;
            for (int n = weights.Length - 1; n >= 0; n--)
            {
                sum += rows[i * stride + n] * weights[n];
            }

            sums[i] += sum;
        }
    }

    [MethodImpl(Inline)]
    public ComplexLanes TimesReal(ComplexLanes real) => new(Re * real.Re, Im * real.Re);

    [MethodImpl(Inline)]
    public void Store(Span<DoubleComplex> values)
    {
        (RealLanes even, RealLanes odd) = Lanes.Interleave(Re, Im);
        Span<Vector128<double>> pairs = Lanes.Pairs(values[..Lanes.Count]);
        (pairs[0], pairs[1], pairs[2], pairs[3]) = (even.GetLower(), odd.GetLower(), even.GetUpper(), odd.GetUpper());
    }

    [MethodImpl(Inline)]
    private static Vector128<double> Pair(in DoubleComplex value) => Vector128.LoadUnsafe(in value.Re);
}
