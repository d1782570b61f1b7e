using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>One rung of a harmonic's ladder at a list of angles.</summary>
internal sealed class SampledRung<T>
    where T : unmanaged, IScalar<T>
{
    public SampledRung(T[] values)
    {
        (Values, Sizes) = (values, new double[values.Length]);
        double largest = 0;
        for (int j = 0; j < values.Length; j++)
        {
            Sizes[j] = values[j].Magnitude;
            largest = Math.Max(largest, Sizes[j]);
        }

        for (int j = 0; j < values.Length; j++)
        {
            Sizes[j] += 0.05 * largest;
        }
    }

    public T[] Values { get; }

    /// <summary>The scale of each value's error, which does not vanish where the harmonic does.</summary>
    public double[] Sizes { get; }
}
