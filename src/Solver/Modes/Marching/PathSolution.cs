using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// A homogeneous radial solution along a whole path, normalised to y → 1/r. It is marched outwards from the horizon
/// and inwards from infinity, since which way is stable changes along the path. Each step keeps the march with the
/// smaller error.
/// </summary>
internal sealed class PathSolution<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxSteps = 12_000;

    // Derivatives magnify an admixture, so it counts for more than a wrong factor when the marches are compared.
    private const double MixingWeight = 30;

    private readonly ReducedEquation<T> equation;
    private readonly AsymptoticSeries<T> asymptotic;
    private readonly List<TaylorStep<T>> steps = new(32);
    private readonly List<double> ends = new(32);
    private readonly RadialMarch<T> outward;
    private readonly RadialMarch<T> inward;
    private readonly Piece[] pieces;
    private readonly (int Corner, RadialValue<T> Value)? anchor;
    private int anchorStop = int.MaxValue;

    /// <param name="horizon">The solution on the disc from which the path starts.</param>
    /// <param name="path">The path.</param>
    /// <param name="isPure">
    /// Whether the solution is known to equal its large-r series on the ray. If not, it is marched on until the
    /// exponentially small remainder has died away.
    /// </param>
    /// <param name="refinement">Each level shortens the steps.</param>
    /// <param name="anchor">The solution at one corner, if it is known. Both marches start afresh there.</param>
    public PathSolution(
        HorizonSeries<T> horizon,
        RadialPath path,
        bool isPure,
        int refinement,
        (int Corner, RadialValue<T> Value)? anchor = null)
    {
        (Horizon, equation, this.anchor) = (horizon, new ReducedEquation<T>(horizon.Equation), anchor);
        asymptotic = new AsymptoticSeries<T>(equation, path.Direction);
        outward = new RadialMarch<T>(horizon.AtCorner(equation.RatesAt(T.From(path.Corners[0])).Fastest), 1);
        inward = new RadialMarch<T>(MarchOutwards(path, isPure, Math.Pow(0.75, refinement)), -1);
        for (int i = steps.Count - 1; i >= 0; i--)
        {
            inward.Cross(steps[i], outward.Stops[i].Value.Rate);
            if (i == anchorStop)
            {
                inward.Restart(anchor!.Value.Value);
            }
        }

        (T factor, int power, HorizonError) = Normalisation();
        HorizonFactor = Math.ScaleB(1, power) * factor;
        pieces = new Piece[steps.Count];
        for (int i = 0; i < pieces.Length; i++)
        {
            pieces[i] = i < anchorStop ? BetterMarch(i, factor, power, HorizonError) : BetterMarch(i, 1, 0, 0);
        }
    }

    public HorizonSeries<T> Horizon { get; }

    /// <summary>The factor that normalises <see cref="Horizon"/>.</summary>
    public T HorizonFactor { get; }

    /// <summary>The relative error of that factor.</summary>
    public double HorizonError { get; }

    /// <summary>The distance beyond which the large-r series takes over.</summary>
    public double Reach => ends.Count == 0 ? 0 : ends[^1];

    /// <summary>The cost of the marches, in complex products.</summary>
    public int Cost => 1500 * steps.Count;

    /// <summary>The solution at the point z, which lies this far along the path.</summary>
    public RadialValue<T> At(T z, double distance)
    {
        if (distance > Reach || steps.Count == 0)
        {
            // The remainder that the series misses only falls from the last stop on.
            RadialValue<T> series = asymptotic.At(z);
            return series with { MixingError = Math.Max(series.MixingError, inward.Stops[0].Value.MixingError) };
        }

        int index = ends.BinarySearch(distance);
        index = index < 0 ? ~index : index;
        Piece piece = pieces[index];
        (T y, T slope) = steps[index].Evaluate(piece.Coefficients, z);
        return new(y, slope, piece.Rate, piece.FactorError, piece.MixingError);
    }

    /// <summary>Both marches, each up to a factor, at the corner that lies this far along the path.</summary>
    public (RadialValue<T> FromHorizon, RadialValue<T> FromInfinity) MarchesAt(double distance)
    {
        int stop = distance == 0 ? 0 : ends.BinarySearch(distance) + 1;
        return (outward.Stops[stop].Value, inward.Stops[steps.Count - stop].Value);
    }

    /// <summary>Lays the steps, and returns the large-r series at the end of the last.</summary>
    private RadialValue<T> MarchOutwards(RadialPath path, bool isPure, double shortening)
    {
        // The two Taylor series grow as e^(rate·half), and that factor is lost where they combine.
        double maxGrowth = shortening * (T.IsExtended ? 5 : 1.6), maxReach = shortening * 0.3;
        (int segment, double distance, T z) = (0, 0, T.From(path.Corners[0]));
        LocalRates rates = equation.RatesAt(z);
        while (true)
        {
            if (segment == path.Ray && (z + equation.Gap).Magnitude >= asymptotic.Radius)
            {
                RadialValue<T> series = asymptotic.At(z) with { Rate = outward.Last.Rate };
                double mismatch = isPure ? 0 : outward.Last.Against(series).Mismatch;
                double noise = isPure ? 0 : double.IsFinite(outward.Last.FactorError) ? outward.Last.MixingError : 1;
                if (mismatch <= noise + series.MixingError || steps.Count >= MaxSteps || double.IsNaN(mismatch))
                {
                    return series with { MixingError = series.MixingError + mismatch + noise };
                }
            }
            else if (steps.Count >= MaxSteps)
            {
                throw ConvergenceException.Because($"The radial function needs more than {MaxSteps} steps.");
            }

            // A first guess from the start of the step is corrected at its middle.
            double left = segment == path.Ray ? double.PositiveInfinity : path.Distances[segment + 1] - distance;
            double half = Math.Min(0.5 * left, Half(rates));
            half = Math.Min(1.3 * half, Half(equation.RatesAt(T.From(path.At(segment, distance + half)))));
            bool reachesCorner = 2 * half >= left;
            distance = reachesCorner ? path.Distances[++segment] : distance + Math.Min(2 * half, 0.5 * left);
            T next = T.From(reachesCorner ? path.Corners[segment] : path.At(segment, distance));
            rates = equation.RatesAt(next);
            steps.Add(new TaylorStep<T>(equation, z, next));
            ends.Add(distance);
            outward.Cross(steps[^1], rates.Fastest);
            z = next;
            if (reachesCorner && segment == anchor?.Corner)
            {
                outward.Restart(anchor.Value.Value);
                anchorStop = steps.Count;
            }
        }

        double Half(LocalRates local) => Math.Min(maxGrowth / local.Fastest, maxReach * local.Clearance);
    }

    /// <summary>
    /// What scales the march from the horizon to that from infinity, at the stop where both are best known.
    /// </summary>
    private (T Factor, int Power, double Error) Normalisation()
    {
        (T Factor, int Power, double Error) best = (default, 0, double.PositiveInfinity);
        for (int i = 0; i <= steps.Count && i < anchorStop; i++)
        {
            ((RadialValue<T> near, int nearPower), (RadialValue<T> far, int farPower)) =
                (outward.Stops[i], inward.Stops[steps.Count - i]);
            double expected = near.RelativeError + far.RelativeError;
            if (expected < best.Error)
            {
                (T factor, double mismatch) = far.Against(near);
                double error = Math.Max(expected, mismatch);
                best = error < Math.Min(
                    best.Error, RadialValue<T>.LinearLimit) ? (factor, farPower - nearPower, error) : best;
            }
        }

        return best;
    }

    /// <summary>The solution on a step, given what normalises the outward march there.</summary>
    private Piece BetterMarch(int step, T factor, int power, double factorError)
    {
        int back = steps.Count - 1 - step;
        TaylorStep<T>.Crossing fromHorizon = outward.Crossings[step], fromInfinity = inward.Crossings[back];
        double outwardError = Math.Max(factorError, fromHorizon.Far.FactorError);
        double inwardError = fromInfinity.Far.FactorError;
        double rate = Math.Sqrt(fromHorizon.Far.Rate * fromInfinity.Far.Rate);
        return inwardError + MixingWeight * fromInfinity.MixingError
            < outwardError + MixingWeight * fromHorizon.MixingError
            ? new(
                steps[step].Combine(fromInfinity, Math.ScaleB(1, inward.Stops[back].Power)),
                rate,
                inwardError,
                fromInfinity.MixingError)
            : new(
                steps[step].Combine(fromHorizon, Math.ScaleB(1, power + outward.Stops[step].Power) * factor),
                rate,
                outwardError,
                fromHorizon.MixingError);
    }

    private readonly record struct Piece(T[] Coefficients, double Rate, double FactorError, double MixingError);
}
