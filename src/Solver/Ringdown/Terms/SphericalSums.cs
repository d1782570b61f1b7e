namespace QnmVerify.Solver.Ringdown;

/// <summary>What a pair puts into some spherical harmonics l: Σ ratio_l′ · b_l(child l′), over its children.</summary>
/// <param name="Ratios">The sum for each l.</param>
/// <param name="Error">An estimate of the error of any of them.</param>
/// <param name="Failure">Why a child that matters has no ratio, or null.</param>
internal sealed record SphericalSums(Parts[] Ratios, double Error, string? Failure = null)
{
    public double Size => Ratios.Max(sum => sum.Direct.Magnitude + sum.Mirror1.Magnitude + sum.Mirror2.Magnitude);

    public string Shortfall => Failure ?? FormattableString.Invariant($"the error of the ratio is {Error:0.0e0}");

    public static SphericalSums Solve(ChildSeries series, int[] ls, double tolerance, CancellationToken cancellation)
    {
        var sums = new Parts[ls.Length];
        int top = ls.Max();
        (double error, double before, double twoBefore) = (0, 0, 0);
        foreach (ChildRatio child in series.Solve(series.IsFinite ? top : top + 3, tolerance, cancellation))
        {
            if (child.Failure is not null)
            {
                return new(sums, double.PositiveInfinity, child.Failure);
            }

            SpheroidalHarmonic harmonic = series.Harmonic(child.L);
            double mixing = 0;
            for (int i = 0; i < ls.Length; i++)
            {
                sums[i] = sums[i].Plus(child.Parts.Times(harmonic.Coefficient(ls[i])));
                mixing = Math.Max(mixing, harmonic.Coefficient(ls[i]).Magnitude);
            }

            // The mixing falls faster than geometrically, but up to the peak the ratios may rise again, and parity
            // can make every other one small.
            error += (mixing * child.Error) + (harmonic.Error * child.Size);
            double recent = Math.Max(child.Size, Math.Max(before, twoBefore));
            double rest = mixing * (child.L < series.Peak ? Math.Max(1, recent) : recent);
            if (series.IsFinite ? child.L >= top : child.L > top + 1 && mixing < 0.05 && rest < tolerance)
            {
                return new(sums, series.IsFinite ? error : error + rest);
            }

            (before, twoBefore) = (child.Size, before);
        }

        return series.IsFinite
            ? new(sums, error)
            : new(sums, double.PositiveInfinity, $"The children still matter at l = {Channel.MaxChildL}.");
    }

    /// <summary>The sums of the parents' mirror images.</summary>
    public Parts[] Image(int[] ls, int peak) => [.. Ratios.Select((sum, i) => ChildRatio.Image(sum, ls[i] + peak))];
}
