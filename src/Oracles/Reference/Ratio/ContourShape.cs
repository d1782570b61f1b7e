namespace QnmVerify.Oracles.Reference;

/// <summary>
/// A contour from the rim of a disc round r₊ to infinity, for a child with Re ω &gt; 0. It spirals from one angle of
/// z = r − r₊ to another.
/// </summary>
/// <param name="Disc">The disc's radius over r₊ − r₋.</param>
/// <param name="Start">The angle at the rim.</param>
/// <param name="Turn">How far beyond the rim half of the turn is made.</param>
internal readonly record struct ContourShape(double Disc, double Start, double Turn)
{
    private const int MaxPanels = 400;

    /// <summary>The ends of the panels, each short enough for one Taylor series of every wave.</summary>
    /// <param name="child">The child's equation.</param>
    /// <param name="parents">The parents'.</param>
    public IEnumerable<Complex> Corners(RadialTeukolsky child, RadialTeukolsky[] parents)
    {
        int side = Math.Sign(child.Omega.Real);
        (double start, double turn, double end) = (Start, Turn, EndAngle(child, parents));
        double gap = child.OuterHorizon - child.InnerHorizon, rim = Disc * gap;
        ReducedWave<Narrow>[] waves = [.. parents.Append(child).Select(ReducedWave<Narrow>.Of)];

        // Until it is clear of r₋ and of the source's poles at ±ia, the contour stays near the vertical.
        Complex At(double radius) => Complex.FromPolarCoordinates(radius, side * Math.Min(
            start + ((end - start) * (radius - rim) / (radius - rim + turn)), 1.8 + Math.Max(0, 0.3 * (radius - 2.5))));

        bool IsShort(Complex from, Complex to)
        {
            (Complex centre, double half) = ((from + to) / 2, (to - from).Magnitude / 2);
            Complex pole = new(-child.OuterHorizon, Math.CopySign(child.A, centre.Imaginary));
            double clear = Math.Min(centre.Magnitude, Math.Min((centre + gap).Magnitude, (centre - pole).Magnitude));
            return 3 * half <= clear && Array.TrueForAll(waves, wave => wave.Rate(centre) * half <= 3);
        }

        // Far out a panel is 3/|ω| long, which shows at once that some contours would have too many.
        bool isTooLong = LeastReach(child, parents) * parents.Max(parent => parent.Omega.Magnitude) > 2 * MaxPanels;
        (double radius, double growth) = (rim, 0.5);
        for (int panel = 0; panel <= MaxPanels && !isTooLong; panel++)
        {
            Complex corner = At(radius);
            yield return corner;
            for (growth *= 1.25; !IsShort(corner, At(radius * (1 + growth))) && growth > 1e-9;)
            {
                growth *= 0.8;
            }

            radius *= 1 + growth;
        }
    }

    /// <summary>
    /// No contour can end nearer than this. The large-r series must converge, and a parent of the other sign must be
    /// free of its incoming wave to about e⁻⁴⁰.
    /// </summary>
    public static double LeastReach(RadialTeukolsky child, RadialTeukolsky[] parents)
    {
        double Radians(RadialTeukolsky wave) => wave.Omega.Real * child.Omega.Real < 0
            ? 20 / Math.Sin(Math.Min(Math.PI / 2, Dip(wave, child) - EndAngle(child, parents)))
            : 16;
        return parents.Append(child).Max(e => Math.Max(Radians(e), e.Lambda.Magnitude / 14) / e.Omega.Magnitude);
    }

    // The child's outgoing wave must decay along the last direction, and that of a parent of the other sign must grow.
    private static double EndAngle(RadialTeukolsky child, RadialTeukolsky[] parents)
    {
        double own = Dip(child, child);
        return parents.Where(parent => parent.Omega.Real * child.Omega.Real < 0)
            .Select(parent => (own + Dip(parent, child)) / 2)
            .Append(Math.Min(own + (Math.PI / 2), 2.6)).Min();
    }

    private static double Dip(RadialTeukolsky wave, RadialTeukolsky child) =>
        Math.Atan2(-wave.Omega.Imaginary, Math.Sign(child.Omega.Real) * wave.Omega.Real);
}
