using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>
/// A source F = Q/(XΔ²) for the child's radial equation, known on one path and on its horizon disc. It is sampled at
/// four points at a time.
/// </summary>
internal abstract class PathSource<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    /// <summary>The cost of one point, in complex products.</summary>
    public abstract int Cost { get; }

    /// <summary>F and its error at z = r − r₊ on the rim of the disc, given one period of the powers of w.</summary>
    public abstract void OnDisc(
        TLanes z, ReadOnlySpan<TLanes> powers, ref PartValues<TLanes> values, ref PartValues<RealLanes> errors);

    /// <summary>F and its error at z, which lies this far along the path.</summary>
    public abstract void OnPath(
        TLanes z, RealLanes distance, ref PartValues<TLanes> values, ref PartValues<RealLanes> errors);
}
