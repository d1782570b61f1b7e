using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// One solution carried over a run of Taylor steps. It can grow past the range of a double, so each value is kept
/// near size 1, with its own power of two.
/// </summary>
internal struct RadialMarch<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>The solution at each stop, in the order visited, as value·2^power.</summary>
    public BlockList<(RadialValue<T> Value, int Power)> Stops;

    /// <summary>The solution on each step, in units of the stop that it left.</summary>
    public BlockList<TaylorStep<T>.Crossing> Crossings;

    private readonly int direction;

    /// <param name="start">The solution where the march starts.</param>
    /// <param name="direction">1 outwards, −1 inwards.</param>
    /// <param name="arena">The memory for the stops.</param>
    public RadialMarch(in RadialValue<T> start, int direction, Arena arena)
    {
        (this.direction, Stops, Crossings) = (direction, new(arena, 48), new(arena, 48));
        Append(start, 0);
    }

    public readonly ref readonly RadialValue<T> Last => ref Stops[^1].Value;

    public void Cross(in TaylorStep<T> step, double rate)
    {
        TaylorStep<T>.Crossing crossing = step.Cross(Last, direction, rate);
        Crossings.Add(crossing);
        Append(crossing.Far, Stops[^1].Power);
    }

    /// <summary>Replaces the solution at the last stop by one that is known from elsewhere.</summary>
    public void Restart(RadialValue<T> value)
    {
        double rate = Last.Rate;
        Stops.Truncate(Stops.Count - 1);
        Append(value with { Rate = rate }, 0);
    }

    private void Append(in RadialValue<T> value, int power)
    {
        double norm = value.Norm;
        int shift = double.IsNormal(norm) ? Math.ILogB(norm) >> 1 : 0;
        double scale = Powers.OfTwo(-shift);
        RadialValue<T> scaled =
            new(scale * value.Y, scale * value.Slope, value.Rate, value.FactorError, value.MixingError);
        Stops.Add((scaled, power + shift));
    }
}
