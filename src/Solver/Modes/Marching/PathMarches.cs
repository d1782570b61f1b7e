using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The Taylor steps along a path, and the two marches over them: outwards from the horizon and inwards from infinity.
/// Which way is stable changes along the path, so each step keeps the march with the smaller error.
/// </summary>
internal struct PathMarches<T> : ILaneWork<T>
    where T : unmanaged, IScalar<T>
{
    public RadialMarch<T> Outward;
    public RadialMarch<T> Inward;

    /// <summary>The series of the steps. Once they are solved, <see cref="Pieces"/> points into it.</summary>
    public BlockList<T> Coefficients;

    /// <summary>The distance at which each step ends.</summary>
    public BlockList<double> Ends;

    /// <summary>The solution on each step.</summary>
    public Block<PathPiece<T>> Pieces;

    /// <summary>What scales the march from the horizon to that from infinity, and its relative error.</summary>
    public (T Factor, int Power, double Error) Normalisation;

    private const int MaxSteps = 12_000;

    // Derivatives magnify an admixture, so it counts for more than a wrong factor when the marches are compared.
    private const double MixingWeight = 30;

    private readonly ReducedEquation<T> equation;
    private readonly Arena arena;
    private readonly bool isPure;
    private readonly (int Corner, RadialValue<T> Value)? anchor;
    private ChordLayer<T> chords;
    private BlockList<TaylorStep<T>> steps;
    private int anchorStop = int.MaxValue;

    /// <inheritdoc cref="PathSolution{T}(HorizonSeries{T}, RadialPath, bool, int, Arena?, ValueTuple{int,
    /// RadialValue{T}}?)"/>
    public PathMarches(
        HorizonSeries<T> horizon,
        RadialPath path,
        bool isPure,
        int refinement,
        Arena arena,
        (int Corner, RadialValue<T> Value)? anchor)
    {
        (equation, this.arena, this.isPure, this.anchor) = (new(horizon.Equation), arena, isPure, anchor);
        Asymptotic = new AsymptoticSeries<T>(equation, path.Direction, arena);
        chords = new ChordLayer<T>(equation, path, Asymptotic.Radius, refinement);
        Outward = new RadialMarch<T>(horizon.AtCorner(chords.Last.Rate), 1, arena);
        (steps, Ends, Coefficients) = (new(arena, 48), new(arena, 48), new(arena, 2560));
    }

    public AsymptoticSeries<T> Asymptotic { get; }

    /// <summary>Marches both ways, and leaves the results in the public fields.</summary>
    public void Run<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        Inward = new RadialMarch<T>(MarchOutwards<TLanes>(), -1, arena);
        int count = Ends.Count;
        for (int i = count - 1; i >= 0; i--)
        {
            Inward.Cross(steps[i], Outward.Stops[i].Value.Rate);
            if (i == anchorStop)
            {
                Inward.Restart(anchor!.Value.Value);
            }
        }

        Normalisation = Normalise();
        Pieces = arena.TakeUninitialised<PathPiece<T>>(count);
        Span<T> p = stackalloc T[Lanes.Count], q = stackalloc T[Lanes.Count];
        for (int first = 0; first < count; first += Lanes.Count)
        {
            for (int lane = 0; lane < Lanes.Count && first + lane < count; lane++)
            {
                Pieces[first + lane] = BetterMarch(first + lane, out p[lane], out q[lane]);
            }

            (int start, int terms) = steps[first].Series;
            TaylorSeries<T, TLanes>.Combine(Coefficients.Span[start..], terms, TLanes.Load(p), TLanes.Load(q));
        }
    }

    /// <summary>Lays the steps, four at a time, and returns the large-r series at the end of the last.</summary>
    private RadialValue<T> MarchOutwards<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        Span<PathStop<T>> ahead = stackalloc PathStop<T>[Lanes.Count];
        for (PathStop<T> stop = chords.Last; ;)
        {
            if (stop.IsFar && Arrival(stop.Z) is { } series)
            {
                return series;
            }

            if (Ends.Count >= MaxSteps)
            {
                throw ConvergenceException.Because($"The radial function needs more than {MaxSteps} steps.");
            }

            int lane = Ends.Count % Lanes.Count;
            if (lane == 0)
            {
                (ahead[0], ahead[1], ahead[2], ahead[3]) = (chords.Next(), chords.Next(), chords.Next(), chords.Next());
                TLanes starts = TLanes.Of(stop.Z, ahead[0].Z, ahead[1].Z, ahead[2].Z);
                TLanes ends = TLanes.Of(ahead[0].Z, ahead[1].Z, ahead[2].Z, ahead[3].Z);
                TaylorSeries<T, TLanes>.Expand(equation, starts, ends, ref Coefficients, steps.Extend(Lanes.Count));
            }

            stop = ahead[lane];
            Outward.Cross(steps[Ends.Count], stop.Rate);
            Ends.Add(stop.Distance);
            if (anchor is { } known && stop.Corner == known.Corner)
            {
                Outward.Restart(known.Value);
                anchorStop = Ends.Count;
            }
        }
    }

    /// <summary>The large-r series at z, unless the march there still has a remainder that the series misses.</summary>
    private readonly RadialValue<T>? Arrival(T z)
    {
        RadialValue<T> last = Outward.Last, series = Asymptotic.At(z) with { Rate = last.Rate };
        double mismatch = isPure ? 0 : last.Against(series).Mismatch;
        double noise = isPure ? 0 : double.IsFinite(last.FactorError) ? last.MixingError : 1;
        return mismatch <= noise + series.MixingError || Ends.Count >= MaxSteps || double.IsNaN(mismatch)
            ? series with { MixingError = series.MixingError + mismatch + noise }
            : null;
    }

    /// <summary>Compares the marches at the stop where both are best known.</summary>
    private readonly (T Factor, int Power, double Error) Normalise()
    {
        (T Factor, int Power, double Error) best = (default, 0, double.PositiveInfinity);
        for (int i = 0; i <= Ends.Count && i < anchorStop; i++)
        {
            ref readonly (RadialValue<T> Value, int Power) near = ref Outward.Stops[i];
            ref readonly (RadialValue<T> Value, int Power) far = ref Inward.Stops[Ends.Count - i];
            double expected = near.Value.RelativeError + far.Value.RelativeError;
            if (expected < best.Error)
            {
                (T factor, double mismatch) = far.Value.Against(near.Value);
                double error = Math.Max(expected, mismatch);
                bool isBetter = error < Math.Min(best.Error, RadialValue<T>.LinearLimit);
                best = isBetter ? (factor, far.Power - near.Power, error) : best;
            }
        }

        return best;
    }

    /// <summary>The solution on a step, which is p·f + q·g.</summary>
    private readonly PathPiece<T> BetterMarch(int index, out T p, out T q)
    {
        int back = Ends.Count - 1 - index;
        (T factor, int power, double factorError) = index < anchorStop ? Normalisation : (1, 0, 0);
        ref readonly TaylorStep<T>.Crossing fromHorizon = ref Outward.Crossings[index];
        ref readonly TaylorStep<T>.Crossing fromInfinity = ref Inward.Crossings[back];
        double outwardError = Math.Max(factorError, fromHorizon.Far.FactorError);
        double inwardError = fromInfinity.Far.FactorError;
        bool isInward = inwardError + MixingWeight * fromInfinity.MixingError
            < outwardError + MixingWeight * fromHorizon.MixingError;
        ref readonly TaylorStep<T>.Crossing better = ref isInward ? ref fromInfinity : ref fromHorizon;
        factor = isInward
            ? Powers.OfTwo(Inward.Stops[back].Power)
            : Powers.OfTwo(power + Outward.Stops[index].Power) * factor;
        (p, q) = (factor * better.OfF, factor * better.OfG);
        ref readonly TaylorStep<T> step = ref steps[index];
        return new PathPiece<T>
        {
            Centre = step.Centre,
            InverseHalf = step.InverseHalf,
            Start = step.Series.Start + index % Lanes.Count,
            Terms = step.Series.Terms,
            Rate = Math.Sqrt(fromHorizon.Far.Rate * fromInfinity.Far.Rate),
            FactorError = isInward ? inwardError : outwardError,
            MixingError = better.MixingError,
        };
    }
}
