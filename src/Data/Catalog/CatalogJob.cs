using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>Why a pair's children lie outside the promised domain at some spin, if they do.</summary>
internal enum Exclusion : byte
{
    None,
    OnBranchCut,
    NearImaginaryAxis,
}

/// <summary>What a job came to: an attempt for each child, or none and the reason.</summary>
internal sealed record JobResult(CatalogJob Job, Exclusion Exclusion, Attempt[] Attempts);

/// <summary>All the children of one pair at one spin: the unit that is computed, journalled and shared out.</summary>
internal sealed record CatalogJob(Spin Spin, ParentPair Pair)
{
    public JobResult Solve(RatioOptions options, CancellationToken cancellation)
    {
        Exclusion exclusion = FindExclusion(cancellation);
        return new JobResult(this, exclusion, exclusion == Exclusion.None
            ? RatioRow.Solve(Pair.First, Pair.Second, Pair.ChildLs, Spin, options, cancellation)
            : []);
    }

    public Exclusion FindExclusion(CancellationToken cancellation)
    {
        try
        {
            if (Domain.IsPromised(new Channel(Pair.First, Pair.Second), Spin))
            {
                return Exclusion.None;
            }

            QuasinormalMode first = QuasinormalMode.Solve(Pair.First, Spin, cancellation);
            QuasinormalMode second = QuasinormalMode.Solve(Pair.Second, Spin, cancellation);
            return Math.Abs((first.Omega + second.Omega).Real) <= first.Error + second.Error
                ? Exclusion.OnBranchCut
                : Exclusion.NearImaginaryAxis;
        }
        catch (ConvergenceException)
        {
            // Solving for the children fails in the same way, and records the rows as lost.
            return Exclusion.None;
        }
    }
}
