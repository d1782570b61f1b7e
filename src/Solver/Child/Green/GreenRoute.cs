using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>
/// The default route to a ratio. It tries paths in doubles, and repeats the best in double-double only if none meets
/// the goal.
/// </summary>
internal static class GreenRoute
{
    // Frequencies are polished in double-double if they are rougher than this, or once a path has failed.
    private const double RoughFrequency = 3e-15;

    public static Amplitudes Solve(
        SecondOrderSource source, Goal goal, SolverControls controls, WorkBudget budget, SharedParents? shared)
    {
        int side = Math.Sign(source.Omega.Real) * (controls.OtherSideOfCut ? -1 : 1);
        RadialEquation<DoubleComplex> child = source.InDoubles.Equation;
        PathPlan plan = PathPlanner.For(child, side, source.First.Omega, source.Second.Omega);
        ReadOnlySpan<PathShape> shapes = controls.Path is { } chosen ? [chosen] : plan[..];
        double gap = child.Hole.Gap.Magnitude;
        double parentSize = source.First.Omega.Magnitude + source.Second.Omega.Magnitude;
        bool isRough = child.OmegaError > RoughFrequency * parentSize;

        Amplitudes best = Amplitudes.Unknown;
        Span<(PathShape Shape, double Error)> tried = stackalloc (PathShape, double)[shapes.Length];
        int count = 0;
        do
        {
            Coupling<DoubleComplex, ComplexLanes> coupling = isRough || count > 0 ? source.Polished : source.InDoubles;
            Amplitudes found =
                OnPath(coupling, shapes[count].ToPath(gap, side), goal, controls.Refinement, budget, shared);
            (tried[count], best) = ((shapes[count], goal.Bound(found.Errors)), goal.Better(best, found));
        }
        while (++count < shapes.Length && !goal.IsMet(best) && !budget.IsSpent);

        best = controls.ForceDoubleDouble ? Amplitudes.Unknown : best;
        return goal.IsMet(best) ? best : InDoubleDouble(tried[..count].ToArray(), best);

        Amplitudes InDoubleDouble((PathShape Shape, double Error)[] attempts, Amplitudes best)
        {
            PathShape[] bestFirst = [.. attempts.OrderBy(attempt => attempt.Error).Select(attempt => attempt.Shape)];
            PathShape bestShape = bestFirst[0];
            var sigma = new Complex(side * child.Sigma.Re, child.Sigma.Im);
            IEnumerable<PathShape> more =
                controls.Path is null ? PathSearch.Shapes(bestShape.EndAngle, gap, sigma, () => bestShape) : [];
            foreach (PathShape shape in bestFirst.Concat(more))
            {
                if (goal.IsMet(best) || goal.IsOutOfReach(best) || budget.IsSpent)
                {
                    break;
                }

                RadialPath path = shape.ToPath(gap, side);
                Amplitudes found = OnPath(source.InDoubleDoubles, path, goal, controls.Refinement, budget, shared);
                bool isBetter = goal.Bound(found.Errors) < goal.Bound(best.Errors);
                (best, bestShape) = isBetter ? (found, shape) : (best, bestShape);
            }

            return best;
        }
    }

    /// <summary>The ratio from one path in one precision.</summary>
    public static Amplitudes OnPath<T, TLanes>(
        Coupling<T, TLanes> coupling,
        RadialPath path,
        Goal goal,
        int refinement,
        WorkBudget budget,
        SharedParents? shared)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        using var arena = Arena.Rent();
        try
        {
            PathSolution<T> weight = GreenIntegral.Weight(coupling.Equation, path, refinement, arena);
            var parents = new ParentSource<T, TLanes>(coupling, path, refinement, shared, arena);
            budget.Spend<T>(weight.Cost + parents.MarchCost);
            if (!double.IsFinite(weight.HorizonError + parents.HorizonError))
            {
                return Amplitudes.Unknown;
            }

            var integrand = new Integrand<T, TLanes>(path, weight, parents, refinement, budget);
            (Complex factor, double factorError) = SpheroidalRatio.StrainFactor(coupling);
            return GreenIntegral.Evaluate(coupling.Equation, integrand, factor, goal, arena)
                .Times(1, factorError / factor.Magnitude);
        }
        catch (ConvergenceException)
        {
            // This path cannot be marched. Another may be.
            return Amplitudes.Unknown;
        }
    }
}
