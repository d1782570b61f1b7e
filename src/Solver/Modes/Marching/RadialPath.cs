namespace QnmVerify.Solver.Modes;

/// <summary>
/// A path in z = r − r₊: straight segments from a first corner near the horizon, then a ray to infinity.
/// A place on it is named by its distance from the first corner.
/// </summary>
internal sealed class RadialPath
{
    public RadialPath(IReadOnlyList<Complex> corners, Complex direction)
    {
        (Corners, Direction, Distances) = (corners as Complex[] ?? [.. corners], direction, new double[corners.Count]);
        for (int i = 1; i < corners.Count; i++)
        {
            Distances[i] = Distances[i - 1] + (Corners[i] - Corners[i - 1]).Magnitude;
        }
    }

    public Complex[] Corners { get; }

    /// <summary>The distance of each corner.</summary>
    public double[] Distances { get; }

    /// <summary>The direction of the ray, of unit length.</summary>
    public Complex Direction { get; }

    /// <summary>The index of the last corner, which is also that of the segment that is the ray.</summary>
    public int Ray => Corners.Length - 1;

    /// <summary>The length over which functions change at the start of the ray.</summary>
    public double RayScale => Corners[^1].Magnitude;

    /// <summary>The point at this distance, on the segment that starts at this corner.</summary>
    public Complex At(int segment, double distance)
    {
        double along = distance - Distances[segment];
        return segment == Ray
            ? Corners[segment] + along * Direction
            : Corners[segment]
                + (along / (Distances[segment + 1] - Distances[segment]) * (Corners[segment + 1] - Corners[segment]));
    }
}
