using System.Runtime.CompilerServices;

namespace QnmVerify.Solver.Numerics;

/// <summary>
/// A real number of about 32 digits, as the unevaluated sum of two doubles (Dekker 1971). It has only the
/// operations that the solver needs, without special cases, so that they inline.
/// </summary>
internal readonly struct DoubleDouble(double high, double low)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly double High = high;
    public readonly double Low = low;

    public static DoubleDouble operator -(DoubleDouble x) => new(-x.High, -x.Low);

    /// <summary>The error is relative to the larger operand, which is all that the error estimates assume.</summary>
    [MethodImpl(Inline)]
    public static DoubleDouble operator +(DoubleDouble x, DoubleDouble y)
    {
        double sum = x.High + y.High;
        double part = sum - x.High;
        return Normalised(sum, x.High - (sum - part) + (y.High - part) + (x.Low + y.Low));
    }

    [MethodImpl(Inline)]
    public static DoubleDouble operator -(DoubleDouble x, DoubleDouble y) => x + -y;

    [MethodImpl(Inline)]
    public static DoubleDouble operator *(DoubleDouble x, DoubleDouble y)
    {
        double product = x.High * y.High;
        double remainder = Math.FusedMultiplyAdd(x.High, y.High, -product);
        return Normalised(product, remainder + (x.High * y.Low + x.Low * y.High));
    }

    [MethodImpl(Inline)]
    public static DoubleDouble operator *(double x, DoubleDouble y)
    {
        double product = x * y.High;
        return Normalised(product, Math.FusedMultiplyAdd(x, y.High, -product) + x * y.Low);
    }

    public static DoubleDouble operator /(DoubleDouble x, DoubleDouble y)
    {
        double quotient = x.High / y.High;
        return Normalised(quotient, (x - quotient * y).High / y.High);
    }

    /// <summary>x·y + u·v, normalised once: the half of a complex product.</summary>
    [MethodImpl(Inline)]
    public static DoubleDouble SumOfProducts(DoubleDouble x, DoubleDouble y, DoubleDouble u, DoubleDouble v)
    {
        double first = x.High * y.High, second = u.High * v.High;
        double firstLow = Math.FusedMultiplyAdd(x.High, y.High, -first) + (x.High * y.Low + x.Low * y.High);
        double secondLow = Math.FusedMultiplyAdd(u.High, v.High, -second) + (u.High * v.Low + u.Low * v.High);
        return new DoubleDouble(first, firstLow) + new DoubleDouble(second, secondLow);
    }

    [MethodImpl(Inline)]
    private static DoubleDouble Normalised(double large, double small)
    {
        double sum = large + small;
        return new(sum, small - (sum - large));
    }
}
