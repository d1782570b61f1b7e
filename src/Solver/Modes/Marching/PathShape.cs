namespace QnmVerify.Solver.Modes;

/// <summary>
/// A path for a frequency with Re ω &gt; 0, or its reflection for Re ω &lt; 0. It leaves the horizon disc at
/// one angle, and turns to another for its way to infinity.
/// </summary>
/// <param name="StartAngle">arg x where it leaves the disc.</param>
/// <param name="EndAngle">The direction of its ray.</param>
/// <param name="TurnRadius">The |r − r₊| at which it has made half of the turn.</param>
internal readonly record struct PathShape(double StartAngle, double EndAngle, double TurnRadius)
{
    private const double Growth = 2.2;

    // Nearer in than this radius, a steeper path would come close to r₋ and to the source's poles.
    private const double ClearRadius = 3;
    private const double SteepestNearAngle = 0.6 * Math.PI;

    /// <summary>|x| on the rim of the disc.</summary>
    public double DiscRadius { get; init; } = 0.3;

    /// <param name="gap">r₊ − r₋.</param>
    /// <param name="side">1 for a path into the upper half-plane, −1 for its reflection.</param>
    public RadialPath ToPath(double gap, int side)
    {
        Complex rim = Complex.FromPolarCoordinates(DiscRadius, StartAngle), start = gap * rim / (1 - rim);
        (double inner, double startAngle, int count) = (start.Magnitude, start.Phase, 1);
        for (double reach = inner; reach < Math.Max(ClearRadius, 2 * TurnRadius); reach *= Growth)
        {
            count++;
        }

        var corners = new Complex[count];
        corners[0] = side > 0 ? start : Complex.Conjugate(start);
        double radius = inner;
        for (int i = 1; i < count; i++)
        {
            radius *= Growth;
            double travelled = radius - inner;
            double angle = startAngle + (EndAngle - startAngle) * travelled / (travelled + TurnRadius);
            angle = radius < ClearRadius ? Math.Min(angle, SteepestNearAngle) : angle;
            corners[i] = Complex.FromPolarCoordinates(radius, side * angle);
        }

        return new RadialPath(corners, Complex.FromPolarCoordinates(1, side * EndAngle));
    }
}
