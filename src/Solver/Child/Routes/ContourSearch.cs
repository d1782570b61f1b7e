namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// Finds a contour on which a route keeps its digits, and measures its error there. E does not depend on the contour,
/// so whatever changes when every corner moves and the resolution drops is error.
/// </summary>
internal static class ContourSearch
{
    private const double Safety = 10;

    // The total adds the errors of three parts, each with the inputs' on top.
    private const double ShareOfTolerance = 1 / (4 * Safety);

    // Relative to max(1, ratio): the rounding of the projected source, which is the same on every contour.
    private const double SourceError = 1e-12;

    // By how much the ratio may magnify a relative error of the frequencies.
    private const double InputSensitivity = 100;

    /// <summary>A route's E on one contour, or NaN. A coarse run has several times the error of a fine one.</summary>
    public delegate Parts Attempt(RouteContour contour, bool coarse);

    public static Amplitudes Solve(ChildProblem problem, string route, Attempt attempt)
    {
        double unit = 1 / problem.RatioPerAmplitude.Magnitude;
        double goodEnough = Math.Clamp(ShareOfTolerance * problem.Tolerance, SourceError, 1e-6);
        (Parts amplitudes, double gap, double scale) = (default, double.PositiveInfinity, unit);
        foreach (RouteContour contour in Candidates(problem))
        {
            Parts fine = Try(attempt, contour, coarse: false);
            double Change(double stretch) => fine.DistanceTo(Try(attempt, contour with { Stretch = stretch }, true));

            // One gap may be small by chance, so a contour that leads is moved the other way too.
            double change = double.IsFinite(fine.Size()) ? Change(1.13) : double.NaN;
            change = change < gap ? Math.Max(change, Change(0.89)) : change;
            if (change < gap)
            {
                (amplitudes, gap, scale) = (fine, change, Math.Max(unit, fine.Size()));
            }

            if (gap <= goodEnough * scale || problem.Budget is { IsSpent: true })
            {
                break;
            }
        }

        // Runs that share less than two digits may all be wrong by far more than they differ.
        if (!(gap < 0.01 * scale))
        {
            throw new ConvergenceException($"The {route} method found no contour on which doubles keep two digits.");
        }

        double inputs = scale * (SourceError + (InputSensitivity * problem.InputError));
        return new Amplitudes(amplitudes, (Safety * gap) + inputs);
    }

    // Each shape comes with the Re σ₊ that it suited best in trials. An error at r reaches E with the weight
    // exp(2σ₊ arg x), so a counter-rotating child, whose σ₊ is large, starts below the real axis and turns late.
    private static IEnumerable<RouteContour> Candidates(ChildProblem problem)
    {
        (double Sigma, double Degrees, double Turn, double Gap)[] shapes =
        [
            (-20, 80, 1, 1), (-3, 90, 1, 4), (0, 30, 1, 1), (2, 45, 1, 0.3), (2, 60, 1, 0.1), (5, 0, 0.5, 0.5),
            (9, -45, 2, 1), (12, 0, 4, 1), (30, -45, 3, 2), (200, -45, 6, 4), (500, -20, 6, 10),
        ];
        double sigma = problem.Side * problem.Sigma.Real;

        // A problem that the first contour does not solve magnifies errors, so the others aim higher.
        ChildProblem harder = problem with { Tolerance = problem.Tolerance / 100 };
        return shapes.OrderBy(shape => Math.Abs(Math.Asinh(shape.Sigma) - Math.Asinh(sigma)))
            .Select((shape, index) => new RouteContour(
                index == 0 ? problem : harder, double.DegreesToRadians(shape.Degrees), shape.Turn, shape.Gap));
    }

    // A contour that the parents' radial functions cannot follow is one more contour that fails.
    private static Parts Try(Attempt attempt, RouteContour contour, bool coarse)
    {
        try
        {
            return attempt(contour, coarse);
        }
        catch (Exception refusal) when (refusal is ConvergenceException or OutsideDomainException)
        {
            return Parts.Unknown;
        }
    }
}
