using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Source;

/// <summary>The projected source F = Q/(XΔ²) at one radius, with a bound on the error of each part.</summary>
internal struct SourceSample<T>
    where T : unmanaged, IScalar<T>
{
    public PartValues<T> Values;
    public PartValues<double> Errors;
}
