using System.Runtime.CompilerServices;

namespace QnmVerify.Solver.Numerics;

/// <summary>
/// A complex number in doubles. <see cref="Complex"/> cannot implement <see cref="IScalar{T}"/>, and its division
/// and modulus guard against an overflow that the solver's scaled values do not meet.
/// </summary>
internal readonly struct DoubleComplex(double re, double im) : IScalar<DoubleComplex>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly double Re = re;
    public readonly double Im = im;

    public static double Epsilon => 1.0 / (1L << 53);

    public static bool IsExtended => false;

    public double Norm
    {
        [MethodImpl(Inline)]
        get => Re * Re + Im * Im;
    }

    public double Magnitude
    {
        [MethodImpl(Inline)]
        get => Math.Sqrt(Re * Re + Im * Im);
    }

    public DoubleComplex Conjugate => new(Re, -Im);

    public DoubleComplex TimesI => new(-Im, Re);

    [MethodImpl(Inline)]
    public static implicit operator DoubleComplex(double value) => new(value, 0);

    [MethodImpl(Inline)]
    public static DoubleComplex operator -(DoubleComplex x) => new(-x.Re, -x.Im);

    [MethodImpl(Inline)]
    public static DoubleComplex operator +(DoubleComplex x, DoubleComplex y) => new(x.Re + y.Re, x.Im + y.Im);

    [MethodImpl(Inline)]
    public static DoubleComplex operator -(DoubleComplex x, DoubleComplex y) => new(x.Re - y.Re, x.Im - y.Im);

    [MethodImpl(Inline)]
    public static DoubleComplex operator *(DoubleComplex x, DoubleComplex y) =>
        new(x.Re * y.Re - x.Im * y.Im, x.Re * y.Im + x.Im * y.Re);

    [MethodImpl(Inline)]
    public static DoubleComplex operator *(double x, DoubleComplex y) => new(x * y.Re, x * y.Im);

    [MethodImpl(Inline)]
    public static DoubleComplex operator /(DoubleComplex x, DoubleComplex y)
    {
        double scale = 1 / (y.Re * y.Re + y.Im * y.Im);
        return new((x.Re * y.Re + x.Im * y.Im) * scale, (x.Im * y.Re - x.Re * y.Im) * scale);
    }

    [MethodImpl(Inline)]
    public static DoubleComplex operator /(DoubleComplex x, double y) => new(x.Re / y, x.Im / y);

    public static void InLanes<TWork>(ref TWork work)
        where TWork : ILaneWork<DoubleComplex>, allows ref struct => work.Run<ComplexLanes>();

    public static DoubleComplex From(Complex value) => new(value.Real, value.Imaginary);

    public static DoubleComplex Sqrt(DoubleComplex x) =>
        x.Im == 0 && x.Re >= 0 ? Math.Sqrt(x.Re) : From(Complex.Sqrt(x.ToComplex()));

    [MethodImpl(Inline)]
    public DoubleComplex TimesReal(DoubleComplex real) => new(Re * real.Re, Im * real.Re);

    public Complex ToComplex() => new(Re, Im);
}
