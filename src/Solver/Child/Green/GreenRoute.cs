namespace QnmVerify.Solver;

/// <summary>
/// The default route to a ratio. It tries paths in doubles, and repeats the best in double-double only if none meets
/// the goal.
/// </summary>
internal static class GreenRoute
{
    // Parents whose frequencies are rougher than this are first polished in double-double.
    private const double RoughFrequency = 3e-15;

    public static Amplitudes Solve(SecondOrderSource source, Goal goal, SolverControls controls, WorkBudget budget)
    {
        int side = Math.Sign(source.Omega.Real) * (controls.OtherSideOfCut ? -1 : 1);
        RadialEquation<DoubleComplex> child = source.InDoubles.Equation;
        PathShape[] shapes = controls.Path is { } chosen
            ? [chosen]
            : PathPlanner.For(child, side, source.First.Omega, source.Second.Omega);

        Amplitudes best = Amplitudes.Unknown;
        List<(PathShape Shape, double Error)> tried = [];
        bool isRough = child.OmegaError > RoughFrequency * (source.First.Omega.Magnitude + source.Second.Omega.Magnitude);
        foreach (PathShape shape in shapes)
        {
            Amplitudes found = Attempt(isRough ? source.Polished : source.InDoubles, shape);
            tried.Add((shape, goal.Bound(found.Errors)));
            if (Keep(found))
            {
                if (!controls.ForceDoubleDouble)
                {
                    return best;
                }

                break;
            }
        }

        best = controls.ForceDoubleDouble ? Amplitudes.Unknown : best;
        foreach ((PathShape shape, _) in tried.OrderBy(attempt => attempt.Error))
        {
            if (Keep(Attempt(source.InDoubleDoubles, shape)) || goal.IsOutOfReach(best))
            {
                break;
            }
        }

        return best;

        bool Keep(Amplitudes found)
        {
            best = goal.Better(best, found);
            return goal.IsMet(best) || budget.IsSpent;
        }

        Amplitudes Attempt<T>(Coupling<T> coupling, PathShape shape)
            where T : unmanaged, IScalar<T>
        {
            try
            {
                RadialPath path = shape.ToPath(child.Hole.Gap.Magnitude, side);
                PathSolution<T> weight = GreenIntegral.Weight(coupling.Equation, path, controls.Refinement);
                budget.Spend<T>(weight.Cost);
                var parents = new ParentSource<T>(coupling, path, controls.Refinement, budget);
                var integrand = new Integrand<T>(path, weight, parents, controls.Refinement, budget);
                (Complex factor, double factorError) = SpheroidalRatio.StrainFactor(coupling);
                return GreenIntegral.Evaluate(coupling.Equation, integrand, factor, goal)
                    .Times(1, factorError / factor.Magnitude);
            }
            catch (ConvergenceException)
            {
                // This path cannot be marched. Another may be.
                return Amplitudes.Unknown;
            }
        }
    }
}
