using System.Runtime.Intrinsics;
using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Reconstruction;

/// <summary>
/// The angular part of every <see cref="HertzFactor"/> of one parent, at angles that a reflection reverses.
/// </summary>
internal readonly struct HarmonicLadders<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private const int Steps = 2;

    private readonly int count;

    // One row for each rung: up the ladder, down it, and down the mirror part's.
    private readonly Block<T> values;
    private readonly Block<double> sizes;

    public HarmonicLadders(SpheroidalExpansion<T> harmonic, PolarAngles<T> angles, Arena arena)
    {
        count = angles.Count;
        int ladder = (Steps + 1) * count;
        values = arena.TakeUninitialised<T>(3 * ladder);
        sizes = arena.TakeUninitialised<double>(3 * ladder);
        harmonic.Ladder<TLanes>(angles, Steps, values, arena);
        harmonic.Ladder<TLanes>(angles, -Steps, values.Span[ladder..], arena);
        for (int k = 0; k <= Steps; k++)
        {
            // The mirror part has S(π − θ), and the reflection turns ℒ into −ℒ†.
            Span<T> up = values.Span.Slice(k * count, count), mirror = values.Span.Slice(2 * ladder + k * count, count);
            for (int j = 0; j < count; j++)
            {
                mirror[j] = k % 2 == 0 ? up[^(j + 1)] : -up[^(j + 1)];
            }
        }

        for (int start = 0; start < values.Length; start += count)
        {
            Measure(values.Span.Slice(start, count), sizes.Span.Slice(start, count));
        }
    }

    /// <summary>Gives the scale of each value's error, which does not vanish where the harmonic does.</summary>
    public static void Measure(ReadOnlySpan<T> rung, Span<double> scales)
    {
        RealLanes largest = default;
        for (int j = 0; j < rung.Length; j += Lanes.Count)
        {
            RealLanes size = TLanes.Load(rung[j..]).Magnitude;
            size.CopyTo(scales[j..]);
            largest = Lanes.Max(largest, size);
        }

        double floor = 0.05 * Lanes.Largest(largest);
        foreach (ref double scale in scales)
        {
            scale += floor;
        }
    }

    public ReadOnlySpan<T> Values(HertzFactor factor) => values.Span.Slice(Row(factor) * count, count);

    /// <summary>What <see cref="Measure"/> gives for those values.</summary>
    public ReadOnlySpan<double> Sizes(HertzFactor factor) => sizes.Span.Slice(Row(factor) * count, count);

    private static int Row(HertzFactor factor) =>
        Math.Abs(factor.Steps) + (Steps + 1) * (factor.Part == HertzPart.Mirror ? 2 : factor.Steps < 0 ? 1 : 0);
}
