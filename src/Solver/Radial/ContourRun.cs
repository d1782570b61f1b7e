using QnmVerify.Solver.Modes;

namespace QnmVerify.Solver.Radial;

/// <summary>Consecutive points of a caller's contour that one path can serve.</summary>
internal sealed class ContourRun
{
    /// <summary>The distance given to a point on the horizon disc, which the path does not visit.</summary>
    public const double OnDisc = -1;

    /// <summary>The distance given to a point that the large-r series serves, which the path does not visit.</summary>
    public const double FarAway = double.PositiveInfinity;

    private const double DiscRadius = 0.3;
    private const int MaxHalvings = 12;

    /// <param name="offsets">z = r − r₊ of the points still to serve. The run takes at least one.</param>
    /// <param name="gap">r₊ − r₋.</param>
    /// <param name="omega">The mode's frequency.</param>
    /// <param name="seriesRadius">The |r − r₋| beyond which the large-r series converges.</param>
    public ContourRun(ReadOnlySpan<Complex> offsets, double gap, Complex omega, double seriesRadius)
    {
        List<Complex> corners = [];
        double distance = 0;
        foreach (Complex z in offsets)
        {
            Complex x = z / (z + gap);
            if (x.Magnitude <= DiscRadius || ((z + gap).Magnitude >= seriesRadius && IsSeriesComplete(omega, z)))
            {
                Distances.Add(x.Magnitude <= DiscRadius ? OnDisc : FarAway);
                continue;
            }

            if (corners.Count == 0)
            {
                // Leaving the disc along the ray in x also steers clear of r₋.
                corners.Add(Rim(x / x.Magnitude));
                FollowRay(DiscRadius * x / x.Magnitude, x, depth: 0);
            }
            else if (!IsClear(corners[^1], z, gap))
            {
                break;
            }

            if ((z - corners[^1]).Magnitude > 1e-14 * z.Magnitude)
            {
                distance += (z - corners[^1]).Magnitude;
                corners.Add(z);
            }

            Distances.Add(distance);
        }

        if (corners.Count == 0)
        {
            corners.Add(Rim(1));
        }

        // The ray stays on the last point's side of the real axis. On the side where the mode grows, it leans to
        // the right if the cut allows, to keep away from the Stokes line.
        Complex last = corners[^1];
        int side = Math.Sign(last.Imaginary == 0 ? omega.Real : last.Imaginary);
        double angle = side * omega.Real < 0 && last.Real > 0 ? Math.PI / 6 : Math.PI / 2;
        Path = new RadialPath(corners, Complex.FromPolarCoordinates(1, side * angle));

        // The ray in x is an arc in r. A chord that would graze a horizon is halved, and its middle becomes a corner.
        void FollowRay(Complex from, Complex to, int depth)
        {
            Complex middle = 0.5 * (from + to), corner = gap * middle / (1 - middle);
            if (depth < MaxHalvings && !IsClear(gap * from / (1 - from), gap * to / (1 - to), gap))
            {
                FollowRay(from, middle, depth + 1);
                distance += (corner - corners[^1]).Magnitude;
                corners.Add(corner);
                FollowRay(middle, to, depth + 1);
            }
        }

        Complex Rim(Complex direction) => gap * DiscRadius * direction / (1 - DiscRadius * direction);
    }

    public RadialPath Path { get; }

    /// <summary>How far along the path each point of the run lies.</summary>
    public List<double> Distances { get; } = [];

    /// <summary>
    /// Whether the remainder e^{−2iωr}r⁴ that the large-r series misses is absent, or below any rounding.
    /// </summary>
    private static bool IsSeriesComplete(Complex omega, Complex z)
    {
        Complex phase = omega * z;
        double angle = StokesAngle.Of(omega, z);
        return StokesAngle.IsPure(angle) || (angle > -Math.PI && -phase.Imaginary > 50 + 2 * Math.Log(phase.Magnitude));
    }

    /// <summary>Whether a chord keeps its distance from both horizons, and does not cross the cut.</summary>
    private static bool IsClear(Complex from, Complex to, double gap)
    {
        bool crossesAxis = from.Imaginary * to.Imaginary < 0;
        return KeepsAway(from, to) && KeepsAway(from + gap, to + gap)
            && !(crossesAxis && (from + (to - from) * from.Imaginary / (from - to).Imaginary).Real < -gap);

        static bool KeepsAway(Complex p, Complex q) => (p * Complex.Conjugate(q)).Real > 0;
    }
}
