using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>The methods other than the default. They take its source and parents, but not its solver.</summary>
internal static class Routes
{
    // The work of sampling the source at one point, in complex products.
    private const double SampleCost = 15_000;
    private const double MaxParentError = 1e-10;

    public static Amplitudes Solve(RatioOptions options, SecondOrderSource source, WorkBudget budget)
    {
        if (budget.IsSpent)
        {
            throw new ConvergenceException("The spherical ratio takes this method too long. Use another method.");
        }

        ChildProblem physical = ProblemOf(source);
        ChildProblem problem = physical with
        {
            Source = points =>
            {
                budget.Spend<DoubleComplex>(SampleCost * points.Count);
                return physical.Source(points);
            },
            Budget = budget,
            Tolerance = options.Tolerance,
            OtherSideOfCut = options.Controls.OtherSideOfCut,
        };
        return Solve(options.Method, problem, budget.Cancellation);
    }

    public static Amplitudes Solve(RatioMethod method, ChildProblem problem, CancellationToken ct) => method switch
    {
        RatioMethod.Collocation => CollocationRoute.Solve(problem, ct),
        RatioMethod.Shooting => ShootingRoute.Solve(problem, ct),
        RatioMethod.Paper => PaperRoute.Solve(problem, ct),
        _ => throw new ArgumentOutOfRangeException(nameof(method), method, "This is not one of the other routes."),
    };

    public static ChildProblem ProblemOf(SecondOrderSource source)
    {
        (QuasinormalMode first, QuasinormalMode second) = (source.First, source.Second);

        // A parent that is not known fails the contour: every run would share its error, and none would show it.
        Parts At(RadialPoint one, RadialPoint two) => one.ReducedError + two.ReducedError <= MaxParentError
            ? source.Projected(one.R, one.Hertz, two.Hertz)
            : Parts.Unknown;

        Parts[] Projected(IReadOnlyList<Complex> points)
        {
            var one = first.Radial(2).Along(points);
            var two = first.Id == second.Id ? one : second.Radial(2).Along(points);
            return [.. one.Zip(two, At)];
        }

        return new ChildProblem(
            first.Spin,
            first.Id.M + second.Id.M,
            source.Lambda,
            new ParentWave(first.Omega, first.Id.L),
            new ParentWave(second.Omega, second.Id.L),
            Projected)
        {
            InputError = (first.Error + second.Error) / source.Omega.Magnitude,
        };
    }
}
