namespace QnmVerify.Solver.Ringdown;

/// <summary>Sums of damped sinusoids, Σ c·e^{−iωt}.</summary>
internal static class Sinusoids
{
    // Few enough times for the work to stay in the processor's first cache.
    public const int Block = 256;

    public static Complex At(Complex omega, double time) =>
        Complex.FromPolarCoordinates(Math.Exp(omega.Imaginary * time), -omega.Real * time);

    /// <exception cref="OutsideDomainException">A time is not finite, or so early that the sum overflows.</exception>
    public static Complex[] Sum(
        IReadOnlyList<(Complex Omega, Complex Amplitude)> terms,
        ReadOnlySpan<double> times,
        CancellationToken cancellation)
    {
        var values = new Complex[times.Length];
        Span<double> storage = stackalloc double[5 * Block];
        for (int from = 0; from < times.Length; from += Block)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<double> block = times.Slice(from, Math.Min(Block, times.Length - from));
            int size = Pad(block, storage);
            Samples sum = new(storage.Slice(size, 2 * size)), term = new(storage.Slice(3 * size, 2 * size));
            storage.Slice(size, 2 * size).Clear();
            for (int i = 0; i < terms.Count; i++)
            {
                term.SetExponential(terms[i].Omega, storage[..size]);
                sum.Add(terms[i].Amplitude, term);
            }

            Store(sum, block, values.AsSpan(from));
        }

        return values;
    }

    /// <summary>Copies times and fills the last vector with zeros. Returns the length with them.</summary>
    public static int Pad(ReadOnlySpan<double> times, Span<double> padded)
    {
        int size = Samples.Padded(times.Length);
        times.CopyTo(padded);
        padded[times.Length..size].Clear();
        return size;
    }

    /// <summary>Copies a value for each time, and refuses any that is not finite.</summary>
    public static void Store(Samples sum, ReadOnlySpan<double> times, Span<Complex> values)
    {
        for (int i = 0; i < times.Length; i++)
        {
            values[i] = double.IsFinite(sum.Re[i] + sum.Im[i] + times[i])
                ? new Complex(sum.Re[i], sum.Im[i])
                : throw NoValueAt(times[i]);
        }
    }

    private static OutsideDomainException NoValueAt(double time) => double.IsFinite(time)
        ? OutsideDomainException.Because(
            $"The ringdown overflows at t = {time} remnant masses: it grows without limit towards early times.")
        : OutsideDomainException.Because($"Every time must be a finite number, but one is {time}.");
}
