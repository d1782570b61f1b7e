using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace QnmVerify.Solver.Numerics;

/// <summary>Four <see cref="DoubleDouble"/> numbers, with the same algorithms.</summary>
internal readonly struct DoubleDoubleLanes
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly RealLanes High;
    public readonly RealLanes Low;

    [MethodImpl(Inline)]
    public DoubleDoubleLanes(RealLanes high, RealLanes low) => (High, Low) = (high, low);

    /// <summary>The same number, with a low part that is below the last bit of the high.</summary>
    public DoubleDoubleLanes Normalised
    {
        [MethodImpl(Inline)]
        get
        {
            RealLanes sum = High + Low;
            return new(sum, Low - (sum - High));
        }
    }

    public DoubleDouble this[int lane] => new(High[lane], Low[lane]);

    [MethodImpl(Inline)]
    public static implicit operator DoubleDoubleLanes(DoubleDouble x) => new(Lanes.All(x.High), Lanes.All(x.Low));

    [MethodImpl(Inline)]
    public static DoubleDoubleLanes operator -(DoubleDoubleLanes x) => new(-x.High, -x.Low);

    [MethodImpl(Inline)]
    public static DoubleDoubleLanes operator +(DoubleDoubleLanes x, DoubleDoubleLanes y) => Sum(x, y).Normalised;

    [MethodImpl(Inline)]
    public static DoubleDoubleLanes operator *(DoubleDoubleLanes x, DoubleDoubleLanes y) => Product(x, y).Normalised;

    [MethodImpl(Inline)]
    public static DoubleDoubleLanes operator *(RealLanes x, DoubleDoubleLanes y)
    {
        RealLanes product = x * y.High, rest = Vector256.FusedMultiplyAdd(x, y.High, -product);
        return new DoubleDoubleLanes(product, Vector256.MultiplyAddEstimate(x, y.Low, rest)).Normalised;
    }

    public static DoubleDoubleLanes operator /(DoubleDoubleLanes x, DoubleDoubleLanes y)
    {
        RealLanes quotient = x.High / y.High;
        return new DoubleDoubleLanes(quotient, (x + -quotient * y).High / y.High).Normalised;
    }

    /// <summary>x + y, not yet <see cref="Normalised"/>, so that a long sum pays for that once.</summary>
    [MethodImpl(Inline)]
    public static DoubleDoubleLanes Sum(DoubleDoubleLanes x, DoubleDoubleLanes y)
    {
        RealLanes sum = x.High + y.High, part = sum - x.High;
        return new(sum, x.Low + (x.High - (sum - part) + (y.High - part) + y.Low));
    }

    /// <summary>x·y, not yet <see cref="Normalised"/>.</summary>
    [MethodImpl(Inline)]
    public static DoubleDoubleLanes Product(DoubleDoubleLanes x, DoubleDoubleLanes y)
    {
        RealLanes product = x.High * y.High, rest = Vector256.FusedMultiplyAdd(x.High, y.High, -product);
        rest = Vector256.MultiplyAddEstimate(x.High, y.Low, Vector256.MultiplyAddEstimate(x.Low, y.High, rest));
        return new(product, rest);
    }
}
