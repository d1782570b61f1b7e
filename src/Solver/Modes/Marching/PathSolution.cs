using System.Runtime.Intrinsics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>A homogeneous radial solution along a whole path, normalised to y → 1/r.</summary>
internal sealed class PathSolution<T>
    where T : unmanaged, IScalar<T>
{
    private readonly AsymptoticSeries<T> asymptotic;
    private readonly Block<T> coefficients;
    private readonly Block<PathPiece<T>> pieces;
    private readonly Block<double> ends;

    // The remainder that the large-r series misses only falls from the last stop on.
    private readonly double remainder;

    /// <param name="horizon">The solution on the disc from which the path starts.</param>
    /// <param name="path">The path.</param>
    /// <param name="isPure">
    /// Whether the solution is known to equal its large-r series on the ray. If not, it is marched on until the
    /// exponentially small remainder has died away.
    /// </param>
    /// <param name="refinement">Each level shortens the steps.</param>
    /// <param name="arena">The memory for the solution, or null for the heap.</param>
    /// <param name="anchor">The solution at one corner, if it is known. Both marches start afresh there.</param>
    public PathSolution(
        HorizonSeries<T> horizon,
        RadialPath path,
        bool isPure,
        int refinement,
        Arena? arena = null,
        (int Corner, RadialValue<T> Value)? anchor = null)
    {
        var marches = new PathMarches<T>(horizon, path, isPure, refinement, arena ?? Arena.Heap, anchor);
        T.InLanes(ref marches);
        (Horizon, asymptotic, pieces, ends) = (horizon, marches.Asymptotic, marches.Pieces, marches.Ends.Block);
        (coefficients, remainder) = (marches.Coefficients.Block, marches.Inward.Stops[0].Value.MixingError);
        (T factor, int power, HorizonError) = marches.Normalisation;
        HorizonFactor = Powers.OfTwo(power) * factor;
    }

    public HorizonSeries<T> Horizon { get; }

    /// <summary>The factor that normalises <see cref="Horizon"/>.</summary>
    public T HorizonFactor { get; }

    /// <summary>The relative error of that factor.</summary>
    public double HorizonError { get; }

    /// <summary>The distance beyond which the large-r series takes over.</summary>
    public double Reach => ends.Length == 0 ? 0 : ends[^1];

    /// <summary>The cost of the marches, in complex products.</summary>
    public int Cost => 1500 * ends.Length;

    /// <summary>The solution at the point z, which lies this far along the path.</summary>
    public RadialValue<T> At(T z, double distance)
    {
        if (distance > Reach || ends.Length == 0)
        {
            RadialValue<T> series = asymptotic.At(z);
            return series with { MixingError = Math.Max(series.MixingError, remainder) };
        }

        PathPiece<T> piece = pieces[StepAt(distance)];
        T t = (z - piece.Centre) * piece.InverseHalf, y = default, derivative = default;
        for (int k = piece.Terms - 1; k >= 0; k--)
        {
            derivative = derivative * t + y;
            y = y * t + coefficients[piece.IndexOf(k)];
        }

        return new(y, derivative * piece.InverseHalf, piece.Rate, piece.FactorError, piece.MixingError);
    }

    /// <summary>The same at four points, in the order of their distances.</summary>
    public void At<TLanes>(TLanes z, RealLanes distance, out RadialLanes<T, TLanes> value)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        if (distance[0] > Reach || ends.Length == 0)
        {
            asymptotic.At(z, remainder, out value);
            return;
        }

        OnSteps(z, distance, out value);
        if (distance[Lanes.Count - 1] > Reach)
        {
            asymptotic.At(z, remainder, out RadialLanes<T, TLanes> series);
            value.Replace(Vector256.GreaterThan(distance, Lanes.All(Reach)), series);
        }
    }

    /// <summary>The first step from this one on that reaches the distance, or else the last.</summary>
    private int StepAt(double distance, int from = 0)
    {
        ReadOnlySpan<double> known = ends.Span;
        for (int count = known.Length - from; count > 1 && known[from] < distance; count -= count / 2)
        {
            from += known[from + count / 2 - 1] < distance ? count / 2 : 0;
        }

        return from;
    }

    private void OnSteps<TLanes>(TLanes z, RealLanes distance, out RadialLanes<T, TLanes> value)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        int first = StepAt(distance[0]), second = StepAt(distance[1], first), third = StepAt(distance[2], second);
        ref readonly PathPiece<T> a = ref pieces[first], b = ref pieces[second], c = ref pieces[third];
        ref readonly PathPiece<T> d = ref pieces[StepAt(distance[3], third)];
        TLanes inverseHalf = TLanes.Of(a.InverseHalf, b.InverseHalf, c.InverseHalf, d.InverseHalf);
        TLanes t = (z - TLanes.Of(a.Centre, b.Centre, c.Centre, d.Centre)) * inverseHalf;
        TLanes y = default, derivative = default;
        ReadOnlySpan<T> all = coefficients.Span;
        for (int k = Math.Max(Math.Max(a.Terms, b.Terms), Math.Max(c.Terms, d.Terms)) - 1; k >= 0; k--)
        {
            TLanes term = TLanes.Of(all[a.IndexOf(k)], all[b.IndexOf(k)], all[c.IndexOf(k)], all[d.IndexOf(k)]);
            derivative = TLanes.MultiplyAdd(t, derivative, y);
            y = TLanes.MultiplyAdd(t, y, term);
        }

        (value.Y, value.Slope) = (y, derivative * inverseHalf);
        value.Rate = Vector256.Create(a.Rate, b.Rate, c.Rate, d.Rate);
        value.FactorError = Vector256.Create(a.FactorError, b.FactorError, c.FactorError, d.FactorError);
        value.MixingError = Vector256.Create(a.MixingError, b.MixingError, c.MixingError, d.MixingError);
    }
}
