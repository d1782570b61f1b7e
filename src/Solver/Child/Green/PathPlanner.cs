namespace QnmVerify.Solver;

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

    /// <param name="child">The child's equation.</param>
    /// <param name="side">1 for paths into the upper half-plane, −1 for the lower.</param>
    /// <param name="parents">The parents' frequencies.</param>
    public static IReadOnlyList<PathShape> For(
        in RadialEquation<DoubleComplex> child, int side, params ReadOnlySpan<Complex> parents)
    {
        double end = EndAngle(side, child.Omega.ToComplex(), parents);
        return [new(0.5, end, 1), new(-0.7, end, 3), new(1.5, end, 0.3), new(0, end, 3) { DiscRadius = 0.1 }];
    }
}
