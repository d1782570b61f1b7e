using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The integral of Green's function times source over one piece of the contour.</summary>
internal abstract class Panel<T>
    where T : unmanaged, IScalar<T>
{
    private const double ResolvedShare = 1e-3;

    public PartValues<T> Sum;

    /// <summary>The error that the samples carry. A finer rule does not reduce it.</summary>
    public PartValues<double> Rounding;

    /// <summary>The error of the rule, estimated by the last expansion coefficients that its nodes resolve.</summary>
    public PartValues<double> Truncation;

    /// <summary>Panels that cover the same piece more finely. None if it cannot be refined further.</summary>
    public abstract Panel<T>[] Refine();

    /// <summary>
    /// What a rule leaves out. Its last coefficients stand for that only once they have fallen well below the samples.
    /// Until then the sum may be all aliasing, and both it and the integral may be as large as the samples together.
    /// </summary>
    /// <param name="tail">The estimate from the last two coefficients that the nodes resolve.</param>
    /// <param name="mass">The rule's sum, with every term taken by its size.</param>
    protected static double Remainder(double tail, double mass) =>
        tail > ResolvedShare * mass ? Math.Max(tail, 2 * mass) : tail;
}
