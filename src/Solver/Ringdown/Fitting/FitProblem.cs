namespace QnmVerify.Solver.Ringdown;

/// <summary>A waveform against the model of one spin and mass, in a window that can grow backwards.</summary>
internal sealed class FitProblem(Waveform waveform, Couplings couplings, double mass, int end)
{
    private const double RatioTolerance = 1e-9;

    private readonly SectorWindow[] windows =
        Array.ConvertAll(couplings.Sectors, sector => new SectorWindow(sector, couplings.Omega, waveform, mass, end));

    public Couplings Couplings => couplings;

    public double Mass => mass;

    /// <summary>The time of the window's first sample, in remnant masses.</summary>
    public double Reference => waveform.Times[Fitted[0].First] / mass;

    private SectorWindow[] Fitted => Array.FindAll(windows, window => window.Sector.Modes.Length > 0);

    public static Couplings Couple(
        ModeSet set, Spin spin, Waveform waveform, FitOptions options, CancellationToken cancellation) =>
        Couplings.Solve(set, spin, waveform.Harmonics, RatioTolerance, options.Threads, cancellation);

    /// <summary>Fits from a sample that is no later than the last one given.</summary>
    public AmplitudeSearch Solve(int first, CancellationToken cancellation)
    {
        Array.ForEach(Fitted, window => window.ExtendTo(first, cancellation));
        return new AmplitudeSearch(couplings.Set, Fitted, cancellation);
    }

    public SectorFit[] Judge(AmplitudeSearch found, CancellationToken cancellation)
    {
        int first = Fitted[0].First;
        Array.ForEach(windows, window => window.ExtendTo(first, cancellation));
        return Array.ConvertAll(windows, window => new SectorFit(couplings.Set, window, found));
    }

    /// <summary>What takes each listed mode's amplitude from the window's first sample to t = 0.</summary>
    public Complex[] ToOrigin() =>
        Array.ConvertAll(couplings.Omega[..couplings.Set.Listed], omega => Sinusoids.At(omega, -Reference));

    /// <summary>Data minus model at every fitted sample, in the waveform's unit.</summary>
    public double[] Misfit(AmplitudeSearch found, CancellationToken cancellation)
    {
        int first = Fitted[0].First;
        double origin = waveform.Times[first];
        double[] times = Array.ConvertAll(waveform.Times[first..end].ToArray(), t => (t - origin) / mass);
        Complex[] all = couplings.Set.Complete(found.Amplitudes);
        List<double> misfit = [];
        foreach (SectorWindow window in Fitted)
        {
            foreach ((int harmonic, int l) in window.Sector.Ls.Index())
            {
                Complex[] coefficients = window.Sector.Coefficients(couplings.Set, all, harmonic);
                Complex[] model = Sinusoids.Sum([.. window.Frequencies.Zip(coefficients)], times, cancellation);
                ReadOnlySpan<Complex> data = waveform.H(l, window.Sector.M)[first..];
                for (int i = 0; i < model.Length; i++)
                {
                    Complex gap = data[i] - (mass * model[i]);
                    misfit.AddRange(gap.Real, gap.Imaginary);
                }
            }
        }

        return [.. misfit];
    }
}
