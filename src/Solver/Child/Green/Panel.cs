namespace QnmVerify.Solver;

/// <summary>The integral of Green's function times source over one piece of the contour.</summary>
internal abstract class Panel<T>
    where T : unmanaged, IScalar<T>
{
    public PartValues<T> Sum;

    /// <summary>The error that the samples carry. A finer rule does not reduce it.</summary>
    public PartValues<double> Rounding;

    /// <summary>The error of the rule, bounded by the last expansion coefficients that its nodes resolve.</summary>
    public PartValues<double> Truncation;

    /// <summary>Panels that cover the same piece more finely. None if it cannot be refined further.</summary>
    public abstract Panel<T>[] Refine();
}
