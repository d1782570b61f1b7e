using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>A path cut into chords once, so that marches over it are analytic in the frequency.</summary>
internal sealed class Chords<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxChords = 20_000;

    private readonly List<PathStop<T>> stops;

    private Chords(List<PathStop<T>> stops) => this.stops = stops;

    /// <summary>The index of the last stop, which is also the number of chords.</summary>
    public int Last => stops.Count - 1;

    public PathStop<T> this[int index] => stops[index];

    /// <summary>The chords up to where |r − r₋| on the ray has this reach, or null if they are too many.</summary>
    public static Chords<T>? Lay(in ReducedEquation<T> equation, RadialPath path, double reach)
    {
        var layer = new ChordLayer<T>(equation, path, reach, 0);
        List<PathStop<T>> stops = new(64) { layer.Last };
        while (!layer.Last.IsFar && stops.Count <= MaxChords)
        {
            stops.Add(layer.Next());
        }

        return layer.Last.IsFar ? new Chords<T>(stops) : null;
    }

    /// <summary>The Taylor step over each chord.</summary>
    public Block<TaylorStep<T>> Steps(in ReducedEquation<T> equation, Arena arena)
    {
        var work = new Expansion(equation, stops, arena.TakeUninitialised<TaylorStep<T>>(Last + Lanes.Count), arena);
        T.InLanes(ref work);
        return work.Steps;
    }

    /// <summary>A solution from one stop to another, either way.</summary>
    public RadialMarch<T> March(Block<TaylorStep<T>> steps, RadialValue<T> start, int from, int to, Arena arena)
    {
        int way = to < from ? -1 : 1;
        var march = new RadialMarch<T>(start, way, arena);
        for (int i = from; i != to; i += way)
        {
            march.Cross(steps[Math.Min(i, i + way)], stops[i + way].Rate);
        }

        return march;
    }

    private readonly record struct Expansion(
        ReducedEquation<T> Equation, List<PathStop<T>> Stops, Block<TaylorStep<T>> Steps, Arena Arena) : ILaneWork<T>
    {
        public void Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, T>
        {
            var series = new BlockList<T>(Arena, 1280);
            for (int first = 0; first < Stops.Count - 1; first += Lanes.Count)
            {
                series.Truncate(0);
                TaylorSeries<T, TLanes>.Expand(
                    Equation, Ends<TLanes>(first, 0), Ends<TLanes>(first, 1), ref series, Steps.Span[first..]);
            }
        }

        /// <summary>One end of four chords. Past the last chord it is repeated.</summary>
        private TLanes Ends<TLanes>(int first, int end)
            where TLanes : unmanaged, ILanes<TLanes, T>
        {
            List<PathStop<T>> stops = Stops;
            return TLanes.Of(At(0), At(1), At(2), At(3));

            T At(int lane) => stops[Math.Min(first + lane, stops.Count - 2) + end].Z;
        }
    }
}
