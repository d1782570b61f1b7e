using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>A <see cref="RadialValue{T}"/> at four points.</summary>
internal struct RadialLanes<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    public TLanes Y;
    public TLanes Slope;
    public RealLanes Rate;
    public RealLanes FactorError;
    public RealLanes MixingError;

    /// <summary>The same value four times.</summary>
    public RadialLanes(in RadialValue<T> value) => (Y, Slope, Rate, FactorError, MixingError) =
        (value.Y, value.Slope, Lanes.All(value.Rate), Lanes.All(value.FactorError), Lanes.All(value.MixingError));

    public readonly RealLanes Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.Sqrt(Y.Norm + Slope.Norm / (Rate * Rate));
    }

    public readonly RealLanes RelativeError => FactorError + MixingError;

    /// <summary>Takes over the other's lanes where a comparison held.</summary>
    public void Replace(RealLanes held, in RadialLanes<T, TLanes> other)
    {
        (Y, Slope) = (TLanes.Select(held, other.Y, Y), TLanes.Select(held, other.Slope, Slope));
        Rate = Vector256.ConditionalSelect(held, other.Rate, Rate);
        FactorError = Vector256.ConditionalSelect(held, other.FactorError, FactorError);
        MixingError = Vector256.ConditionalSelect(held, other.MixingError, MixingError);
    }
}
