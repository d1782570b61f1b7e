namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// The paper's shooting, improved. u has no cut at r₊, so the two legs of the contour may lie on one another: a single
/// shot comes in from a long large-r series and goes once round r₊. That u comes back to its own value is a condition
/// linear in E, and replaces the search.
/// </summary>
internal sealed class ShootingRoute
{
    // The error allowed in one step, as a share of that allowed in the ratio, and its limits.
    private const double StepShare = 2e-3;
    private const double LeastStepError = 1e-13;
    private const double GreatestStepError = 1e-9;
    private const double CoarseFactor = 6;
    private const int MaxSteps = 50_000;
    private const int LoopCorners = 10;

    // The work of one step, in complex products.
    private const double StepCost = 1500;

    // Where the unforced solution dwarfs the true one, E is the ratio of two shots and the rest of the path adds
    // nothing. On the loop, growth by the first factor ensures that; anywhere, so does the second size.
    private const double DecisiveGrowth = 1e25;
    private const double DecisiveSize = 1e100;

    // A shot that loses the singular solution in its errors gives one wrong E on every contour nearby. So a twin of the
    // unforced shot is perturbed at each step, by far more than the tolerance, and its jump must stay near the other's.
    private const double Perturbation = 1000;
    private const double MaxTwinDrift = 0.01;
    private const int Twin = Parts.Count + 1;

    private readonly ChildProblem problem;
    private readonly RouteEquation equation;
    private readonly double tolerance;
    private readonly Random noise = new(Seed: 1);

    // The unforced solution, then the forced one of each part, then the twin.
    private Shot[] shots;
    private double ceiling = DecisiveSize;
    private double stepLength = double.PositiveInfinity;
    private int stepsLeft = MaxSteps;

    private ShootingRoute(ChildProblem problem, Complex start, double tolerance)
    {
        (this.problem, this.tolerance) = (problem, tolerance);
        equation = new RouteEquation(problem);
        Shot[] far = equation.FarSolutions(start);
        shots = [.. far, far[0]];
    }

    private bool IsDecided => Size(shots[0], problem.B) > ceiling;

    public static Amplitudes Solve(ChildProblem problem, CancellationToken ct) =>
        ContourSearch.Solve(problem, "shooting", (contour, coarse) => Attempt(contour, coarse, ct));

    private static Parts Attempt(RouteContour contour, bool coarse, CancellationToken ct)
    {
        ct.ThrowIfCancellationRequested();
        ChildProblem problem = contour.Problem;
        List<Complex> stem = contour.Corners(longestPiece: double.PositiveInfinity);
        double stepError = Math.Clamp(StepShare * problem.Tolerance, LeastStepError, GreatestStepError);
        var route = new ShootingRoute(problem, stem[^1], coarse ? CoarseFactor * stepError : stepError);
        route.Follow(stem, ct);
        var before = new Shot[route.shots.Length];
        if (!route.IsDecided)
        {
            route.shots.CopyTo(before, 0);
            route.ceiling = DecisiveGrowth * Size(before[0], problem.B);
            route.Follow(Loop(problem, stem[0]), ct);
        }

        // Every jump is a multiple of the singular solution, so its value or its slope tells all: take the larger.
        Shot[] jumps = [.. route.shots.Zip(before, (x, y) => new Shot(x.Value - y.Value, x.Slope - y.Slope))];
        bool byValue = jumps[0].Value.Magnitude > problem.B * jumps[0].Slope.Magnitude;
        Complex[] ratios = [.. jumps.Select(j => byValue ? j.Value / jumps[0].Value : j.Slope / jumps[0].Slope)];
        return route.stepsLeft > 0 && (ratios[Twin] - 1).Magnitude < MaxTwinDrift
            ? Parts.Build(part => -ratios[part + 1])
            : Parts.Unknown;
    }

    // A polygon on which |x| = |r − r₊| / |r − r₋| is constant. Crossed from its last corner to its first, it turns
    // the way in which the singular solution, x^{2iσ₊}, grows.
    private static List<Complex> Loop(ChildProblem problem, Complex start)
    {
        Complex x = (start - problem.OuterHorizon) / (start - problem.InnerHorizon);
        double turn = Math.CopySign(2 * Math.PI / LoopCorners, problem.Sigma.Real);
        var corners = Enumerable.Range(1, LoopCorners - 1)
            .Select(k => x * Complex.FromPolarCoordinates(1, k * turn))
            .Select(turned => problem.InnerHorizon + (2 * problem.B / (1 - turned)));
        return [start, .. corners, start];
    }

    private static double Size(Shot shot, double length) =>
        Math.Abs(shot.Value.Real) + Math.Abs(shot.Value.Imaginary)
        + (length * (Math.Abs(shot.Slope.Real) + Math.Abs(shot.Slope.Imaginary)));

    // Carries every shot from the last corner to the first.
    private void Follow(List<Complex> corners, CancellationToken ct)
    {
        foreach (SourcePanel panel in Enumerable.Reverse(SourcePanel.Cover(problem, corners, tolerance, ct)))
        {
            ct.ThrowIfCancellationRequested();
            int stepsBefore = stepsLeft;
            Cross(panel);
            problem.Spend(StepCost * (stepsBefore - stepsLeft));
        }
    }

    private void Cross(SourcePanel panel)
    {
        Complex span = panel.To - panel.From;
        Span<LinearEquation> points = stackalloc LinearEquation[DormandPrince.Points];
        var next = new Shot[shots.Length];
        for (double left = 1; left > 0 && stepsLeft > 0 && !IsDecided; stepsLeft--)
        {
            double share = Math.Min(left, stepLength / span.Magnitude);
            for (int i = 0; i < points.Length; i++)
            {
                double fraction = left - (share * DormandPrince.Fractions[i]);
                points[i] = equation.At(panel.From + (fraction * span), panel.At(fraction));
            }

            double excess = TryStep(points, -share * span, next) / tolerance;
            stepsLeft = double.IsNaN(excess) ? 0 : stepsLeft;
            stepLength = share * span.Magnitude * Math.Clamp(0.9 * Math.Pow(excess, -0.2), 0.2, 5);
            if (excess <= 1)
            {
                (shots, next) = (next, shots);
                left -= share;
            }
        }
    }

    // The step's relative error. The parts share one scale, as one of them may be nothing but rounding.
    private double TryStep(ReadOnlySpan<LinearEquation> points, Complex step, Shot[] next)
    {
        double length = 1 / (points[0].OfSlope.Magnitude + Math.Sqrt(points[0].OfValue.Magnitude));
        next[0] = DormandPrince.Step(points, DormandPrince.Unforced, shots[0], step, out Shot error);
        double unforced = Size(error, length) / Size(next[0], length);
        Shot twin = DormandPrince.Step(points, DormandPrince.Unforced, shots[Twin], step, out _);
        double perturbation = Perturbation * tolerance * ((2 * noise.NextDouble()) - 1);
        next[Twin] = twin with { Value = twin.Value * (1 + perturbation) };
        (double forcedError, double forcedSize) = (0, double.Epsilon);
        for (int part = 0; part < Parts.Count; part++)
        {
            next[part + 1] = DormandPrince.Step(points, part, shots[part + 1], step, out error);
            forcedError += Size(error, length);
            forcedSize += Size(next[part + 1], length);
        }

        return Math.Max(unforced, forcedError / forcedSize);
    }
}
