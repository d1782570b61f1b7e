using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>Cuts a path into chords over which a Taylor series converges fast and cancels little.</summary>
internal struct ChordLayer<T>
    where T : unmanaged, IScalar<T>
{
    private readonly ReducedEquation<T> equation;
    private readonly RadialPath path;
    private readonly double seriesRadius;
    private readonly double maxGrowth;
    private readonly double maxReach;
    private int segment;
    private double longestHalf;

    /// <param name="equation">The equation.</param>
    /// <param name="path">The path.</param>
    /// <param name="seriesRadius">The |r − r₋| from which the large-r series may be used.</param>
    /// <param name="refinement">Each level shortens the chords.</param>
    public ChordLayer(in ReducedEquation<T> equation, RadialPath path, double seriesRadius, int refinement)
    {
        // The two Taylor series grow as e^(rate·half), and that factor is lost where they combine.
        double shortening = refinement == 0 ? 1 : Math.Pow(0.75, refinement);
        (maxGrowth, maxReach) = (shortening * (T.IsExtended ? 5 : 1.6), shortening * 0.3);
        (this.equation, this.path, this.seriesRadius) = (equation, path, seriesRadius);
        StopAt(path.Corners[0], 0, 0);
    }

    public PathStop<T> Last { get; private set; }

    /// <summary>Lays one more chord, and returns its end.</summary>
    public PathStop<T> Next()
    {
        // A first guess from the start of the chord is corrected at its middle.
        double distance = Last.Distance;
        double left = segment == path.Ray ? double.PositiveInfinity : path.Distances[segment + 1] - distance;
        double half = Math.Min(0.5 * left, longestHalf);
        LocalRates middle = equation.RatesAt(T.From(path.At(segment, distance + half)));
        half = Math.Min(1.3 * half, Half(middle.Fastest, middle.Clearance));
        if (2 * half >= left)
        {
            segment++;
            StopAt(path.Corners[segment], path.Distances[segment], segment);
        }
        else
        {
            distance += Math.Min(2 * half, 0.5 * left);
            StopAt(path.At(segment, distance), distance, -1);
        }

        return Last;
    }

    private void StopAt(Complex point, double distance, int corner)
    {
        T z = T.From(point);
        LocalRates rates = equation.RatesAt(z);
        bool isFar = segment == path.Ray && (z + equation.Gap).Magnitude >= seriesRadius;
        Last = new PathStop<T>(z, distance, rates.Fastest, corner, isFar);
        longestHalf = Half(Last.Rate, rates.Clearance);
    }

    private readonly double Half(double rate, double clearance) => Math.Min(maxGrowth / rate, maxReach * clearance);
}

/// <summary>The end of a chord.</summary>
/// <param name="Z">The point.</param>
/// <param name="Distance">How far along the path it lies.</param>
/// <param name="Rate">The largest |y′/y| of a typical solution there.</param>
/// <param name="Corner">The index of the path's corner that it is, or −1.</param>
/// <param name="IsFar">Whether the large-r series may be used there.</param>
internal readonly record struct PathStop<T>(T Z, double Distance, double Rate, int Corner, bool IsFar)
    where T : unmanaged, IScalar<T>;
