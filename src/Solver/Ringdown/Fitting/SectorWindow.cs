namespace QnmVerify.Solver.Ringdown;

/// <summary>
/// The samples of one sector in a window, compressed. The model is linear in a fixed set of exponentials, so a QR
/// factorisation of those and the data keeps every sum of squares in a few rows, however many the samples. An earlier
/// start only adds rows, which makes a scan cheap.
/// </summary>
internal sealed class SectorWindow
{
    private const int Block = 256;

    private readonly Waveform waveform;
    private readonly double mass;
    private readonly int end;

    // For each term, what a real and an imaginary coefficient give. Then the data of each harmonic.
    private double[][] columns;

    /// <summary>An empty window that ends before the sample <paramref name="end"/>.</summary>
    public SectorWindow(Sector sector, Complex[] omega, Waveform waveform, double mass, int end)
    {
        (Sector, Frequencies) = (sector, sector.Frequencies(omega));
        (this.waveform, this.mass, this.end, First) = (waveform, mass, end, end);
        columns = [.. Enumerable.Repeat(Array.Empty<double>(), (2 * sector.Terms) + sector.Ls.Length)];
    }

    public Sector Sector { get; }

    public Complex[] Frequencies { get; }

    /// <summary>The first sample. Coefficients are those at its time, so that no exponential overflows.</summary>
    public int First { get; private set; }

    /// <summary>How many real numbers the data have.</summary>
    public int Observations => 2 * (end - First) * Sector.Ls.Length;

    /// <summary>The length of a compressed vector over all the harmonics.</summary>
    public int Rows => columns[0].Length * Sector.Ls.Length;

    public double[] Data() => [.. columns[(2 * Sector.Terms)..].SelectMany(column => column)];

    /// <summary>Adds to a compressed vector the waveform with these coefficients in each harmonic.</summary>
    public void Add(Span<double> vector, Func<int, Complex[]> coefficients)
    {
        int length = columns[0].Length;
        for (int harmonic = 0; harmonic < Sector.Ls.Length; harmonic++)
        {
            Complex[] c = coefficients(harmonic);
            for (int term = 0; term < c.Length; term++)
            {
                if (c[term] != 0)
                {
                    Span<double> part = vector.Slice(harmonic * length, Math.Min(length, (2 * term) + 2));
                    Householder.AddMultiple(part, c[term].Real, columns[2 * term]);
                    Householder.AddMultiple(part, c[term].Imaginary, columns[(2 * term) + 1]);
                }
            }
        }
    }

    public void ExtendTo(int first, CancellationToken cancellation)
    {
        while (First > first)
        {
            cancellation.ThrowIfCancellationRequested();
            Prepend(Math.Max(first, First - Block));
        }
    }

    private void Prepend(int first)
    {
        int kept = columns[0].Length, count = First - first;
        ReadOnlySpan<double> t = waveform.Times;
        double[] times = new double[Samples.Padded(count)];
        for (int i = 0; i < count; i++)
        {
            times[i] = (t[first + i] - t[first]) / mass;
        }

        double[][] grown = Array.ConvertAll(columns, _ => new double[kept + (2 * count)]);
        var wave = Samples.Zero(count);
        for (int term = 0; term < Sector.Terms; term++)
        {
            (double[] re, double[] im) = (grown[2 * term], grown[(2 * term) + 1]);
            Complex shift = kept == 0 ? 0 : Sinusoids.At(Frequencies[term], (t[First] - t[first]) / mass);
            for (int i = 0; i < kept; i++)
            {
                (double x, double y) = (columns[2 * term][i], columns[(2 * term) + 1][i]);
                (re[i], im[i]) = ((shift.Real * x) + (shift.Imaginary * y), (shift.Real * y) - (shift.Imaginary * x));
            }

            wave.SetExponential(Frequencies[term], times);
            for (int i = 0, row = kept; i < count; i++, row += 2)
            {
                (re[row], re[row + 1], im[row], im[row + 1]) = (wave.Re[i], wave.Im[i], -wave.Im[i], wave.Re[i]);
            }
        }

        for (int harmonic = 0, column = 2 * Sector.Terms; harmonic < Sector.Ls.Length; harmonic++, column++)
        {
            ReadOnlySpan<Complex> h = waveform.H(Sector.Ls[harmonic], Sector.M)[first..First];
            columns[column].CopyTo(grown[column], 0);
            for (int i = 0, row = kept; i < count; i++, row += 2)
            {
                (grown[column][row], grown[column][row + 1]) = (h[i].Real / mass, h[i].Imaginary / mass);
            }
        }

        Householder.Triangularise(grown);
        (columns, First) = (Array.ConvertAll(grown, column => column[..Math.Min(column.Length, grown.Length)]), first);
    }
}
