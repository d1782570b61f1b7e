using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// One solution carried over a run of Taylor steps. It can grow past the range of a double, so each value is kept
/// near size 1, with its own power of two.
/// </summary>
internal sealed class RadialMarch<T>
    where T : unmanaged, IScalar<T>
{
    private readonly int direction;

    /// <param name="start">The solution where the march starts.</param>
    /// <param name="direction">1 outwards, −1 inwards.</param>
    public RadialMarch(RadialValue<T> start, int direction)
    {
        this.direction = direction;
        Append(start, 0);
    }

    /// <summary>The solution at each stop, in the order visited, as value·2^power.</summary>
    public List<(RadialValue<T> Value, int Power)> Stops { get; } = new(32);

    /// <summary>The solution on each step, in units of the stop that it left.</summary>
    public List<TaylorStep<T>.Crossing> Crossings { get; } = new(32);

    public RadialValue<T> Last => Stops[^1].Value;

    public void Cross(TaylorStep<T> step, double rate)
    {
        Crossings.Add(step.Cross(Last, direction, rate));
        Append(Crossings[^1].Far, Stops[^1].Power);
    }

    /// <summary>Replaces the solution at the last stop by one that is known from elsewhere.</summary>
    public void Restart(RadialValue<T> value)
    {
        double rate = Last.Rate;
        Stops.RemoveAt(Stops.Count - 1);
        Append(value with { Rate = rate }, 0);
    }

    private void Append(RadialValue<T> value, int power)
    {
        double size = value.Size;
        int shift = double.IsNormal(size) ? Math.ILogB(size) : 0;
        double scale = Math.ScaleB(1, -shift);
        Stops.Add((value with { Y = scale * value.Y, Slope = scale * value.Slope }, power + shift));
    }
}
