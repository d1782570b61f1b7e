namespace QnmVerify.Solver.Modes;

/// <summary>The scales of the radial equation at a point, written as y″ + p·y′ + q·y = 0.</summary>
/// <param name="Friction">|p|.</param>
/// <param name="Stiffness">|q|.</param>
/// <param name="Clearance">The distance to the nearer horizon, where the equation is singular.</param>
internal readonly record struct LocalRates(double Friction, double Stiffness, double Clearance)
{
    /// <summary>The largest |y′/y| of a typical solution.</summary>
    public double Fastest => 0.5 * Friction + Math.Sqrt(0.25 * Friction * Friction + Stiffness) + 0.5 / Clearance;
}
