using System.Runtime.CompilerServices;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Child;

/// <summary>Proposes paths for a child, the most promising first.</summary>
internal static class PathPlanner
{
    /// <summary>
    /// The direction of the ray. It must be steeper than the child's frequency is damped, so that the child's two
    /// waves separate, and less steep than the direction in which a parent of the other sign stops being outgoing.
    /// </summary>
    public static double EndAngle(int side, Complex child, params ReadOnlySpan<Complex> parents)
    {
        double lowest = Dip(child), highest = Math.PI;
        foreach (Complex parent in parents)
        {
            highest = side * parent.Real < 0 ? Math.Min(highest, Dip(parent)) : highest;
        }

        return Math.Min(0.5 * (lowest + highest), Math.Max(2 * Math.PI / 3, lowest + Math.PI / 6));

        double Dip(Complex omega) => Math.Atan2(-omega.Imaginary, side * omega.Real);
    }

    /// <summary>
    /// Near the horizon the integrand goes as x^(2 − 2iσ₊), whose size is e^(2·Re σ₊·arg x). So a path with a large
    /// Re σ₊, as for a counter-rotating child, starts downwards, and one with a negative Re σ₊ starts upwards. A parent
    /// of the other sign prefers the opposite, so then the path starts level. The order is a matter of speed only,
    /// and comes from trials of a grid of shapes on random channels.
    /// </summary>
    /// <param name="child">The child's equation.</param>
    /// <param name="side">1 for paths into the upper half-plane, −1 for the lower.</param>
    /// <param name="parents">The parents' frequencies.</param>
    public static PathPlan For(
        in RadialEquation<DoubleComplex> child, int side, params ReadOnlySpan<Complex> parents)
    {
        double end = EndAngle(side, child.Omega.ToComplex(), parents), sigma = side * child.Sigma.ToComplex().Real;
        bool hasOpposedParent = parents.Length == 2 && parents[0].Real * parents[1].Real < 0;

        // Near the extremal limit the disc is tiny, and the turn must not wait for a radius of order 1.
        double near = Math.Min(0.3, child.Hole.Gap.Magnitude);
        ReadOnlySpan<PathShape> shapes = (hasOpposedParent, sigma) switch
        {
            (true, < -1.5) => [Shape(1.8, 5, 0.3), Shape(1.5, 3, 0.45), Shape(0.75, 1, 0.3), Shape(0, 1, 0.16)],
            (true, < 1) => [Shape(1.8, 5, 0.16), Shape(0, near, 0.3), Shape(0.75, 1, 0.16), Shape(0, 3, 0.45)],
            (true, < 4) => [Shape(0, 0.3, 0.3), Shape(0, 1, 0.45), Shape(1.5, 8, 0.16), Shape(-0.75, 1, 0.16)],
            (true, _) => [Shape(0, 1, 0.45), Shape(0, 3, 0.45), Shape(0, near, 0.3), Shape(-0.75, 3, 0.3)],
            (false, < 1) =>
                [Shape(0, near / 2, 0.12), Shape(0, near / 4, 0.05), Shape(0.75, near, 0.3), Shape(-0.75, 1, 0.16)],
            (false, < 2.5) =>
                [Shape(-0.3, 1, 0.16), Shape(-0.75, near, 0.12), Shape(-1.5, near, 0.08), Shape(0, near, 0.3)],
            (false, < 6) => [Shape(-0.75, 1, 0.16), Shape(-0.75, 3, 0.3), Shape(-1.5, 1, 0.08), Shape(0, near, 0.16)],
            (false, _) => [Shape(-1.5, 1, 0.3), Shape(-1.5, 1, 0.45), Shape(-0.75, 3, 0.45), Shape(0, 3, 0.3)],
        };
        PathPlan plan = default;
        shapes.CopyTo(plan);
        return plan;

        PathShape Shape(double start, double turn, double disc) => new(start, end, turn) { DiscRadius = disc };
    }
}

/// <summary>Four shapes, the most promising first.</summary>
[InlineArray(4)]
internal struct PathPlan
{
    private PathShape first;
}
