using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Child;

/// <summary>
/// The ratio in the spherical basis: every spheroidal child l′ adds its ratio times its own b_l, and each parent
/// counts only with its own coefficient.
/// </summary>
internal static class SphericalRatio
{
    private const int MaxChildrenAbove = 60;
    private const double RoughestTolerance = 1e-3;

    // The share of the tolerance for each child, and for all those left out.
    private const double Share = 0.08;

    public static Amplitudes Solve(
        QuasinormalMode first,
        QuasinormalMode second,
        int l,
        RatioOptions options,
        WorkBudget budget,
        SharedParents? shared)
    {
        Complex own1 = first.Harmonic.Coefficient(first.Id.L), own2 = second.Harmonic.Coefficient(second.Id.L);
        Complex scale = 1 / (own1 * own2);
        double scaleError = scale.Magnitude
            * (first.Harmonic.Expansion.Error / own1.Magnitude + second.Harmonic.Expansion.Error / own2.Magnitude);
        double share = Share * options.Tolerance / scale.Magnitude;
        double weight = 1 + options.Kappa1.Magnitude + options.Kappa2.Magnitude;
        Amplitudes sum = new(default, 0);
        (double lastSize, double sizeBefore, double lastBound) = (0, 0, double.PositiveInfinity);
        int lowest = SphericalHarmonic.LowestL(-2, first.Id.M + second.Id.M);
        for (int child = lowest; child <= l + MaxChildrenAbove; child++)
        {
            using var arena = Arena.Rent();
            var source = new SecondOrderSource(first, second, child, arena);
            Complex mixing = source.ChildHarmonic.Coefficient(l);

            // A child that mixes in weakly needs few digits, but enough to tell its size.
            double tolerance = Math.Max(double.Epsilon, Math.Min(share / mixing.Magnitude, RoughestTolerance));
            Amplitudes ratio = SpheroidalRatio.Solve(source, options with { Tolerance = tolerance }, budget, shared);
            sum += ratio.Times(mixing, source.ChildHarmonic.Expansion.Error);

            // Beyond l the mixing falls faster than geometrically, but the ratios still rise steeply until the child
            // reaches |l₁ − l₂|. Parity can make every other ratio small, so the last three stand for those to come.
            double size = ratio.Size + options.Goal.Bound(ratio.Errors);
            double bound = mixing.Magnitude * Math.Max(size, Math.Max(lastSize, sizeBefore));
            double rest = Math.Max(bound, 0.1 * lastBound);
            bool isFalling = child > Math.Max(l, Math.Abs(first.Id.L - second.Id.L)) + 1 && mixing.Magnitude < 0.05;
            bool isDone = weight * rest < Math.Max(share, DoubleComplex.Epsilon * sum.Size) || budget.IsSpent;
            if (!sum.IsKnown || (isFalling && isDone))
            {
                return (sum + new Amplitudes(default, rest)).Times(scale, scaleError);
            }

            (lastSize, sizeBefore, lastBound) = (size, lastSize, bound);
        }

        return Amplitudes.Unknown;
    }
}
