namespace QnmVerify.Solver.IndependentRoutes;

/// <summary>
/// Finds a contour on which a route keeps its digits, and measures its error there. E does not depend on the contour,
/// so whatever changes when every corner moves and the resolution drops is error.
/// </summary>
internal static class ContourSearch
{
    private const double Safety = 10;

    // The total adds the errors of three parts, and the last run may widen the gap.
    private const double ShareOfTolerance = 1 / (5 * Safety);

    // Relative to max(1, ratio): the rounding of the projected source, which is the same on every contour.
    private const double SourceError = 1e-12;

    // By how much the ratio may magnify a relative error of the frequencies.
    private const double InputSensitivity = 100;

    /// <summary>A route's E on one contour, or NaN. A coarse run has several times the error of a fine one.</summary>
    public delegate Parts Attempt(RouteContour contour, bool coarse);

    public static ChildAmplitudes Solve(ChildProblem problem, string route, Attempt attempt)
    {
        double unit = 1 / problem.RatioPerAmplitude.Magnitude;
        double goodEnough = Math.Clamp(ShareOfTolerance * problem.Tolerance, SourceError, 1e-6);
        (RouteContour? best, Parts amplitudes, double gap) = (null, default, double.PositiveInfinity);
        foreach (RouteContour contour in Candidates(problem))
        {
            Parts fine = attempt(contour, coarse: false);
            double change = double.IsFinite(fine.Size())
                ? fine.DistanceTo(attempt(contour with { Stretch = 1.13 }, coarse: true))
                : double.NaN;
            if (change < gap)
            {
                (best, amplitudes, gap) = (contour, fine, change);
            }

            if (gap <= goodEnough * Math.Max(unit, amplitudes.Size()))
            {
                break;
            }
        }

        // The least of many gaps may be small by chance, so a run that took no part in the choice has a say.
        double confirmed = best is null
            ? double.NaN
            : Math.Max(gap, amplitudes.DistanceTo(attempt(best with { Stretch = 0.89 }, coarse: true)));
        double scale = Math.Max(unit, amplitudes.Size());

        // Runs that share less than two digits may all be wrong by far more than they differ.
        if (!(confirmed < 0.01 * scale))
        {
            throw new ConvergenceException($"The {route} method found no contour on which doubles keep two digits.");
        }

        double inputs = scale * (SourceError + (InputSensitivity * problem.InputError));
        return new ChildAmplitudes(amplitudes, (Safety * confirmed) + inputs);
    }

    // An error at r reaches E with the weight exp(2σ₊ arg x): a counter-rotating child, with large σ₊, turns late.
    private static IEnumerable<RouteContour> Candidates(ChildProblem problem)
    {
        (double Degrees, double Turn, double Gap)[] shapes =
        [
            (30, 1, 1), (45, 1, 0.3), (-45, 2, 1), (-45, 6, 4), (0, 4, 1), (80, 1, 1), (0, 0.5, 0.5), (90, 1, 4),
            (120, 0.5, 1),
        ];
        bool turnsLate = problem.Side * problem.Sigma.Real > 3;

        // A problem that the first contour does not solve magnifies errors, so the others aim higher.
        ChildProblem harder = problem with { Tolerance = problem.Tolerance / 100 };
        return shapes.OrderBy(shape => turnsLate && shape.Degrees > 0).Select((shape, index) => new RouteContour(
            index == 0 ? problem : harder, double.DegreesToRadians(shape.Degrees), shape.Turn, shape.Gap));
    }
}
