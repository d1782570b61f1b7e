using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The child's radial solver on a source of the caller's own, such as the paper's toy model.</summary>
internal static class ChildSolver
{
    /// <summary>E = u(∞) for the source F = Q/(XΔ²), which must be analytic for Re r ≥ 1 and along the path.</summary>
    public static (Complex E, double Error) Amplitude(
        Spin spin, int m, Complex omega, Complex lambda, Func<Complex, Complex> reducedSource, PathShape? path = null)
    {
        var hole = new KerrHole<DoubleComplex>(spin.Value);
        var equation = new RadialEquation<DoubleComplex>(
            -2, hole, m, DoubleComplex.From(omega), DoubleComplex.From(lambda));
        int side = Math.Sign(omega.Real);
        var goal = new Goal(0, 0, 1e-11);
        var source = new GivenSource(z => reducedSource((z + hole.Outer).ToComplex()));
        Amplitudes best = Amplitudes.Unknown;
        PathPlan plan = PathPlanner.For(equation, side);
        foreach (PathShape shape in path is { } chosen ? [chosen] : plan[..])
        {
            RadialPath corners = shape.ToPath(hole.Gap.Magnitude, side);
            using var arena = Arena.Rent();
            var integrand = new Integrand<DoubleComplex, ComplexLanes>(
                corners, GreenIntegral.Weight(equation, corners, 0, arena), source, 0, new WorkBudget(default));
            best = goal.Better(best, GreenIntegral.Evaluate(equation, integrand, 1, goal, arena));
            if (goal.IsMet(best))
            {
                break;
            }
        }

        return (best.Values.Direct, best.Errors[0]);
    }

    private sealed class GivenSource(Func<DoubleComplex, Complex> function) : PathSource<DoubleComplex, ComplexLanes>
    {
        public override int Cost => 1;

        public override void OnDisc(
            ComplexLanes z,
            ReadOnlySpan<ComplexLanes> powers,
            ref PartValues<ComplexLanes> values,
            ref PartValues<RealLanes> errors) => OnPath(z, default, ref values, ref errors);

        public override void OnPath(
            ComplexLanes z, RealLanes distance, ref PartValues<ComplexLanes> values, ref PartValues<RealLanes> errors)
        {
            values[0] = ComplexLanes.Of(At(z[0]), At(z[1]), At(z[2]), At(z[3]));
            errors[0] = 8 * DoubleComplex.Epsilon * values[0].Magnitude;
        }

        private DoubleComplex At(DoubleComplex z) => DoubleComplex.From(function(z));
    }
}
