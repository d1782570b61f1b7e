using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Child;

/// <summary>
/// Limits the work on one ratio to a few seconds. It counts operations and not time, so that the result is the
/// same on a busy machine. It also carries the caller's cancellation.
/// </summary>
internal sealed class WorkBudget(CancellationToken cancellation)
{
    private const double Products = 1e10;
    private const double DoubleDoubleCost = 20;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The work so far, in complex products in doubles.</summary>
    public double Spent { get; private set; }

    public bool IsSpent => Spent > Products;

    public void Spend<T>(double products)
        where T : unmanaged, IScalar<T>
    {
        cancellation.ThrowIfCancellationRequested();
        Spent += T.IsExtended ? DoubleDoubleCost * products : products;
    }
}
