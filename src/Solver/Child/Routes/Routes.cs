using QnmVerify.Solver.IndependentRoutes;

namespace QnmVerify.Solver;

/// <summary>The methods other than the default. They take its source and parents, and none of its radial solver.</summary>
internal static class Routes
{
    public static ChildAmplitudes Solve(RatioOptions options, SecondOrderSource source, CancellationToken ct)
    {
        var problem = ProblemOf(source) with
        {
            Tolerance = options.Tolerance,
            OtherSideOfCut = options.Controls.OtherSideOfCut,
        };
        return Solve(options.Method, problem, ct);
    }

    public static ChildAmplitudes Solve(RatioMethod method, ChildProblem problem, CancellationToken ct) => method switch
    {
        RatioMethod.Collocation => CollocationRoute.Solve(problem, ct),
        RatioMethod.Shooting => ShootingRoute.Solve(problem, ct),
        RatioMethod.Paper => PaperRoute.Solve(problem, ct),
        _ => throw new ArgumentOutOfRangeException(nameof(method), method, "This is not one of the other routes."),
    };

    public static ChildProblem ProblemOf(SecondOrderSource source)
    {
        (QuasinormalMode first, QuasinormalMode second) = (source.First, source.Second);

        Parts[] Projected(IReadOnlyList<Complex> points)
        {
            var one = first.Radial(2).Along(points);
            var two = first.Id == second.Id ? one : second.Radial(2).Along(points);
            return [.. points.Select((r, i) => source.Projected(r, [.. one[i].HertzDerivatives], [.. two[i].HertzDerivatives]))];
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
