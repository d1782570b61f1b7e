using QnmVerify.Solver.Ringdown;

namespace QnmVerify.Solver;

/// <summary>
/// Spherical harmonics h_lm of r(h₊ − ih×), sampled at common times that need not be evenly spaced. Times and
/// strains are in one unit of mass, such as a binary's total mass. It holds copies, and never changes.
/// </summary>
public sealed class Waveform
{
    private readonly double[] times;
    private readonly Dictionary<(int L, int M), Complex[]> values = [];

    /// <summary>Creates a waveform.</summary>
    /// <param name="times">The times, which must rise.</param>
    /// <param name="harmonics">For each (l, m), a value at each time.</param>
    /// <exception cref="OutsideDomainException">
    /// A number is not finite, the times are out of order, or a harmonic is invalid, repeated or of another length.
    /// </exception>
    public Waveform(IEnumerable<double> times, IEnumerable<KeyValuePair<(int L, int M), Complex[]>> harmonics)
    {
        ArgumentNullException.ThrowIfNull(times);
        ArgumentNullException.ThrowIfNull(harmonics);
        this.times = [.. times];
        RequireRising(this.times);
        foreach (((int l, int m), Complex[] h) in harmonics)
        {
            Require.Harmonic(l, m);
            RequireValues(l, m, h);
            if (!values.TryAdd((l, m), [.. h]))
            {
                throw OutsideDomainException.Because($"The harmonic ({l},{m}) is given twice.");
            }
        }

        Harmonics = values.Count > 0
            ? [.. values.Keys.Order()]
            : throw new OutsideDomainException("The waveform has no harmonics.");
    }

    /// <summary>The times.</summary>
    public ReadOnlySpan<double> Times => times;

    /// <summary>The harmonics that it has, in order of l and m.</summary>
    public IReadOnlyList<(int L, int M)> Harmonics { get; }

    /// <summary>The values of one harmonic.</summary>
    /// <param name="l">The polar index.</param>
    /// <param name="m">The azimuthal index.</param>
    /// <exception cref="OutsideDomainException">The waveform does not have it.</exception>
    public ReadOnlySpan<Complex> H(int l, int m) => values.TryGetValue((l, m), out Complex[]? h)
        ? h
        : throw OutsideDomainException.Because($"The waveform has no harmonic ({l},{m}).");

    /// <summary>The time of the sample at which Σ|h_lm|² is largest.</summary>
    public double PeakTime() => times[Enumerable.Range(0, times.Length)
        .MaxBy(i => values.Values.Sum(h => (h[i].Real * h[i].Real) + (h[i].Imaginary * h[i].Imaginary)))];

    /// <summary>The same waveform with its times counted from another origin, such as <see cref="PeakTime"/>.</summary>
    /// <param name="origin">The time that becomes t = 0.</param>
    /// <exception cref="OutsideDomainException">The origin is not finite.</exception>
    public Waveform From(double origin)
    {
        Require.Finite(origin, "The origin of time");
        return new(times.Select(t => t - origin), values);
    }

    private static void RequireRising(double[] times)
    {
        if (times.Length == 0)
        {
            throw new OutsideDomainException("The waveform has no times.");
        }

        for (int i = 0; i < times.Length; i++)
        {
            if (!double.IsFinite(times[i]))
            {
                throw OutsideDomainException.Because(
                    $"Every time must be finite, but sample {i + 1} of {times.Length} has t = {times[i]}.");
            }

            if (i > 0 && times[i] <= times[i - 1])
            {
                throw OutsideDomainException.Because(
                    $"The times are out of order: t = {times[i]} follows t = {times[i - 1]}, and they must increase.");
            }
        }
    }

    private void RequireValues(int l, int m, Complex[] h)
    {
        if (h.Length != times.Length)
        {
            throw OutsideDomainException.Because(
                $"The harmonic ({l},{m}) has a length of {h.Length}, but there are {times.Length} times.");
        }

        if (Array.FindIndex(h, value => !Require.IsAmplitude(value)) is >= 0 and int bad)
        {
            string what = double.IsNaN(h[bad].Real + h[bad].Imaginary) ? "NaN" : "infinite or above 1e150";
            throw OutsideDomainException.Because(
                $"The harmonic ({l},{m}) is {what} at t = {times[bad]}. Every value must be finite.");
        }
    }
}
