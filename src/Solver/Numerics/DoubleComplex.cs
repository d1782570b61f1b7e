using System.Runtime.CompilerServices;

namespace QnmVerify.Solver.Numerics;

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

    public static bool IsExtended => false;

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

    [MethodImpl(Inline)]
    public DoubleComplex TimesReal(DoubleComplex real) => new(re * real.re, im * real.re);

    public Complex ToComplex() => new(re, im);
}
