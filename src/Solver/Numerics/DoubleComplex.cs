using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace QnmVerify.Solver;

/// <summary>
/// A complex number in doubles. <see cref="Complex"/> cannot implement <see cref="IScalar{T}"/>, and its division
/// and modulus guard against an overflow that the solver's scaled values do not meet.
/// </summary>
internal readonly struct DoubleComplex(double re, double im) : IScalar<DoubleComplex>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly double re = re;
    private readonly double im = im;

    public static double Epsilon => 1.0 / (1L << 53);

    public double Norm => re * re + im * im;

    public double Magnitude
    {
        [MethodImpl(Inline)]
        get => Math.Sqrt(re * re + im * im);
    }

    public DoubleComplex Conjugate => new(re, -im);

    public DoubleComplex TimesI => new(-im, re);

    [MethodImpl(Inline)]
    public static implicit operator DoubleComplex(double value) => new(value, 0);

    [MethodImpl(Inline)]
    public static DoubleComplex operator -(DoubleComplex x) => new(-x.re, -x.im);

    [MethodImpl(Inline)]
    public static DoubleComplex operator +(DoubleComplex x, DoubleComplex y) => new(x.re + y.re, x.im + y.im);

    [MethodImpl(Inline)]
    public static DoubleComplex operator -(DoubleComplex x, DoubleComplex y) => new(x.re - y.re, x.im - y.im);

    [MethodImpl(Inline)]
    public static DoubleComplex operator *(DoubleComplex x, DoubleComplex y) =>
        new(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);

    [MethodImpl(Inline)]
    public static DoubleComplex operator *(double x, DoubleComplex y) => new(x * y.re, x * y.im);

    [MethodImpl(Inline)]
    public static DoubleComplex operator /(DoubleComplex x, DoubleComplex y)
    {
        double scale = 1 / (y.re * y.re + y.im * y.im);
        return new((x.re * y.re + x.im * y.im) * scale, (x.im * y.re - x.re * y.im) * scale);
    }

    [MethodImpl(Inline)]
    public static DoubleComplex operator /(DoubleComplex x, double y) => new(x.re / y, x.im / y);

    public static DoubleComplex From(Complex value) => new(value.Real, value.Imaginary);

    public static DoubleComplex Sqrt(DoubleComplex x) =>
        x.im == 0 && x.re >= 0 ? Math.Sqrt(x.re) : From(Complex.Sqrt(x.ToComplex()));

    public static DoubleComplex Dot(ReadOnlySpan<DoubleComplex> x, ReadOnlySpan<DoubleComplex> y)
    {
        y = y[..x.Length];
        DoubleComplex sum = default;
        int done = 0;
        if (Vector256.IsHardwareAccelerated)
        {
            // A vector holds two numbers. `straight` gathers (re·re, im·im) and `crossed` gathers (re·im, im·re).
            var left = MemoryMarshal.Cast<DoubleComplex, Vector256<double>>(x);
            var right = MemoryMarshal.Cast<DoubleComplex, Vector256<double>>(y)[..left.Length];
            Vector256<double> straight = default, crossed = default;
            for (int i = 0; i < left.Length; i++)
            {
                straight += left[i] * right[i];
                crossed += left[i] * Vector256.Shuffle(right[i], Vector256.Create(1L, 0, 3, 2));
            }

            Vector128<double> s = straight.GetLower() + straight.GetUpper();
            Vector128<double> c = crossed.GetLower() + crossed.GetUpper();
            sum = new(s[0] - s[1], c[0] + c[1]);
            done = 2 * left.Length;
        }

        for (int i = done; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    [MethodImpl(Inline)]
    public DoubleComplex TimesReal(DoubleComplex real) => new(re * real.re, im * real.re);

    public Complex ToComplex() => new(re, im);
}
