namespace QnmVerify.Solver.Ringdown;

/// <summary>The spheroidal children of two parents in order of l, solved only as far as the caller reads.</summary>
internal sealed class ChildSeries(QuasinormalMode first, QuasinormalMode second)
{
    // Children solved together share their parents' radial functions.
    private const int Batch = 2;

    public Complex Omega => first.Omega + second.Omega;

    public int M => first.Id.M + second.Id.M;

    /// <summary>l₁ + l₂. Without spin it is the last child, and with spin those beyond it fall geometrically.</summary>
    public int Peak => first.Id.L + second.Id.L;

    /// <summary>Why the pair has no ratio at all, or null if it has.</summary>
    public (OmissionReason Reason, string Detail)? Refusal =>
        Math.Abs(Omega.Real) <= first.Error + second.Error
            ? (OmissionReason.BranchCut, "Re omega = 0, on the branch cut, where a ratio has no single value")
        : Math.Max(first.Id.N, second.Id.N) > ModeId.MaxN
            ? (OmissionReason.NoRatio, $"the parents of a ratio have n up to {ModeId.MaxN}")
        : null;

    /// <summary>Whether the 3j symbol ends the series at <see cref="Peak"/>.</summary>
    public bool IsFinite => first.Spin.Value == 0;

    /// <param name="through">The l up to which the caller is sure to read.</param>
    /// <param name="tolerance">The tolerance of each ratio.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    public IEnumerable<ChildRatio> Solve(int through, double tolerance, CancellationToken cancellation)
    {
        var options = new RatioOptions { Tolerance = tolerance };
        int lowest = Math.Max(SphericalHarmonic.LowestL(-2, M), IsFinite ? Math.Abs(first.Id.L - second.Id.L) : 0);
        int highest = IsFinite ? Peak : Channel.MaxChildL;
        for (int from = lowest, to; from <= highest; from = to + 1)
        {
            to = Math.Min(highest, Math.Max(through, from + Batch - 1));
            foreach (ChildRatio child in SolveRange(from, to, options, cancellation))
            {
                yield return child;
            }
        }
    }

    public SpheroidalHarmonic Harmonic(int l) => SpheroidalHarmonic.Solve(-2, l, M, first.Spin.Value * Omega);

    private ChildRatio[] SolveRange(int from, int to, RatioOptions options, CancellationToken cancellation)
    {
        int[] ls = [.. Enumerable.Range(from, to - from + 1)];
        try
        {
            return
            [
                .. QuadraticRatio.SolveChildren(first.Id, second.Id, ls, first.Spin, options, cancellation).Select(
                    r => new ChildRatio(r.Channel.L, new(r.Direct, r.Mirror1, r.Mirror2), r.Error, r.IsConverged)),
            ];
        }
        catch (ConvergenceException failure)
        {
            return from == to
                ? [new ChildRatio(from, default, double.PositiveInfinity, false) { Failure = failure.Message }]
                : [.. ls.SelectMany(l => SolveRange(l, l, options, cancellation))];
        }
    }
}
