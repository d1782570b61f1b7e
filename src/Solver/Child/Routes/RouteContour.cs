namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// A path from near r₊ to the far zone, on which arg(r − r₊) turns from a start angle to a direction where e^{iωr}
/// decays. Angles are those for Re ω &gt; 0.
/// </summary>
/// <param name="Problem">The equation to be solved on the path.</param>
/// <param name="StartAngle">arg(r − r₊) at the horizon, in radians.</param>
/// <param name="TurnRadius">The distance from r₊ at which half of the turn is done.</param>
/// <param name="Gap">The distance from r₊ to the first corner, in units of b.</param>
internal sealed record RouteContour(ChildProblem Problem, double StartAngle, double TurnRadius, double Gap)
{
    // In the far zone, whatever is not a power series in 1/r has decayed by e to this power.
    private const double FarZoneDecay = 50;

    // Past the vertical the path turns later, to stay clear of the ring singularity, whose image is [−ia, ia].
    private const double RingClearance = 4;

    /// <summary>Multiplies every length of the path.</summary>
    public double Stretch { get; init; } = 1;

    /// <summary>
    /// The final direction. The child's e^{iωr} decays on one side of a ray, and the incoming wave that a parent of
    /// the other sign picks up decays on one side of another: the path keeps between them.
    /// </summary>
    private double EndAngle
    {
        get
        {
            double child = Damping(Problem.Omega);
            double limit = Math.Min(Math.PI, Parents.Select(p => Damping(p.Omega)).Where(IsOpposite).Append(4).Min());
            return (child + limit) / 2;
        }
    }

    private ParentWave[] Parents => [Problem.First, Problem.Second];

    /// <summary>The distance beyond which the parents and the child follow their large-r series.</summary>
    private double FarZone
    {
        get
        {
            double Start(Complex omega, double lambda) =>
                Math.Max(FarZoneDecay, lambda + (16 * omega.Magnitude * omega.Magnitude)) / (2 * omega.Magnitude);

            double IncomingWaveEnd(Complex omega) => IsOpposite(Damping(omega))
                ? FarZoneDecay / (2 * omega.Magnitude * Math.Sin(Damping(omega) - EndAngle))
                : 0;

            double parents = Parents.Max(p => Math.Max(Start(p.Omega, 2 * p.L * (p.L + 1)), IncomingWaveEnd(p.Omega)));
            return Math.Max(parents, Start(Problem.Omega, Problem.Lambda.Magnitude));
        }
    }

    /// <summary>The corners, from the one nearest r₊ outwards, no piece longer than the given length.</summary>
    public List<Complex> Corners(double longestPiece)
    {
        (double end, double far) = (EndAngle, Stretch * FarZone);
        double upright = Math.Min(end, Math.PI / 2);
        List<Complex> corners = [];
        for (double y = Stretch * Gap * Problem.B; ; y += Math.Min((0.6 * y) + (Problem.B / 2), longestPiece))
        {
            double turn = Stretch * TurnRadius;
            double angle = StartAngle + ((upright - StartAngle) * y / (y + turn))
                + ((end - upright) * y / (y + turn + RingClearance));
            corners.Add(Problem.OnSide(Problem.OuterHorizon + Complex.FromPolarCoordinates(y, angle)));
            if (y >= far)
            {
                return corners;
            }
        }
    }

    private static bool IsOpposite(double damping) => damping > Math.PI / 2;

    // The direction in which e^{iωr} neither grows nor decays, seen from the contour's side.
    private double Damping(Complex omega) => Math.Atan2(-omega.Imaginary, Problem.Side * omega.Real);
}
