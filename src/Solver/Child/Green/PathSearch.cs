using QnmVerify.Solver.Modes;

namespace QnmVerify.Solver.Child;

/// <summary>
/// Looks for a path where those of <see cref="PathPlanner"/> fail even in double-double. That happens to damped
/// overtones near the extremal limit, whose integrand grows so fast towards the horizon that it needs a wide disc.
/// </summary>
internal static class PathSearch
{
    private const double WidestDisc = 0.86;
    private const double WidestOfAll = 0.97;
    private const double HopelessLoss = 50;

    // Beyond these a path could pass r₊, or a pole of the source at ±ia, on the wrong side.
    private const double SteepestStart = 0.72 * Math.PI;
    private const double WidestSwing = 0.8 * Math.PI;

    /// <summary>A coarse grid of shapes, then steps from the best so far for as long as one gains.</summary>
    /// <param name="endAngle">The direction of every path's ray.</param>
    /// <param name="gap">r₊ − r₋.</param>
    /// <param name="sigma">The child's σ₊, reflected for a path into the lower half-plane.</param>
    /// <param name="best">The best of the shapes that the caller has tried by now.</param>
    public static IEnumerable<PathShape> Shapes(double endAngle, double gap, Complex sigma, Func<PathShape> best)
    {
        HashSet<PathShape> seen = [];
        PathShape[] discs = [.. WideDiscs(endAngle, sigma)];
        IEnumerable<PathShape> usual = Explore(Grid(endAngle, gap), WidestDisc);
        IEnumerable<PathShape> wide = discs.Length > 0 ? Explore(discs, WidestOfAll) : [];

        // With a large Re σ₊, a path that starts at an angle does the same at far less cost.
        return Math.Abs(sigma.Real) < -0.25 * sigma.Imaginary ? wide.Concat(usual) : usual.Concat(wide);

        IEnumerable<PathShape> Explore(IEnumerable<PathShape> starts, double widest) => starts.Concat(Descent(best))
            .Where(shape => shape.DiscRadius <= widest && seen.Add(shape) && IsSafe(shape, gap));
    }

    /// <summary>
    /// The integrand grows as |x|^(2·Im σ₊) towards the horizon, and that factor is lost between the rim and the rest
    /// of the path. These discs keep the loss to e²⁰ and e¹², at the cost of a thousand nodes or so.
    /// </summary>
    private static IEnumerable<PathShape> WideDiscs(double endAngle, Complex sigma) =>
        from loss in (double[])[20, 12]
        let disc = Math.Min(Math.Exp(loss / (2 * sigma.Imaginary)), WidestOfAll)
        where sigma.Imaginary < 0 && disc > WidestDisc && 2 * sigma.Imaginary * Math.Log(disc) < HopelessLoss
        from start in (double[])[-0.2, 0.2]
        select new PathShape(start, endAngle, 1) { DiscRadius = disc };

    private static IEnumerable<PathShape> Grid(double endAngle, double gap) =>
        from disc in (double[])[0.5, 0.8, 0.1]
        from turn in (double[])[1, gap, 6]
        from start in (double[])[0, -0.7, 0.7, -1.5]
        select new PathShape(start, endAngle, turn) { DiscRadius = disc };

    private static IEnumerable<PathShape> Descent(Func<PathShape> best)
    {
        for (PathShape? centre = null; centre != best();)
        {
            centre = best();
            foreach (int way in (int[])[1, -1])
            {
                yield return best() with { DiscRadius = 1 - (1 - best().DiscRadius) * Math.Pow(1.4, -way) };
                yield return best() with { StartAngle = best().StartAngle - 0.4 * way };
                yield return best() with { TurnRadius = best().TurnRadius * Math.Pow(2, -way) };
            }
        }
    }

    private static bool IsSafe(PathShape shape, double gap)
    {
        if (shape.DiscRadius <= 0.04 || Math.Abs(shape.StartAngle) > SteepestStart)
        {
            return false;
        }

        double[] phases = [.. shape.ToPath(gap, 1).Corners.Select(corner => corner.Phase)];
        return Math.Abs(phases[0]) <= SteepestStart
            && phases.Zip(phases.Skip(1)).All(chord => Math.Abs(chord.First - chord.Second) <= WidestSwing);
    }
}
