using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>A source F = Q/(XΔ²) for the child's radial equation, known on one path and on its horizon disc.</summary>
internal abstract class PathSource<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>The cost of one sample, in complex products.</summary>
    public abstract int Cost { get; }

    /// <summary>
    /// The source at r = r₊ + z on the rim of the disc, given the powers of the root of unity w = x/x₀.
    /// </summary>
    public abstract void OnDisc(T z, ReadOnlySpan<T> powers, ref SourceSample<T> sample);

    /// <summary>The source at r = r₊ + z, which lies this far along the path.</summary>
    public abstract void OnPath(T z, double distance, ref SourceSample<T> sample);
}
