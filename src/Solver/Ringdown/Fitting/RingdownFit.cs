using QnmVerify.Solver.Ringdown;

namespace QnmVerify.Solver;

/// <summary>
/// The linear amplitudes that fit a waveform best, by least squares over its harmonics at once, with every child tied
/// to its parents. Each sample has the same weight. Safe from many threads.
/// </summary>
public sealed class RingdownFit
{
    // A child at t = 0 and its decay since must both fit in a double.
    private const double MaxDecay = 340;

    private RingdownFit(
        Waveform waveform,
        FitWindow window,
        FitOptions options,
        (FitProblem Problem, AmplitudeSearch Found, RemnantSearch? Remnant) best,
        CancellationToken cancellation)
    {
        (FitProblem problem, AmplitudeSearch found, RemnantSearch? remnant) = best;
        (Options, Window, Spin, Mass) = (options, window, problem.Couplings.Spin, problem.Mass);
        (MassUncertainty, SpinUncertainty) = (remnant?.MassUncertainty ?? 0, remnant?.SpinUncertainty ?? 0);
        (Sectors, LeftOut) = (problem.Judge(found, cancellation), problem.Couplings.Omitted);
        IsConverged = found.IsConverged && remnant?.IsConverged != false;
        Modes =
        [
            .. problem.ToOrigin().Select((growth, k) => new FittedMode(
                problem.Couplings.Set.Ids[k],
                found.Amplitudes[k] * growth,
                double.Hypot(
                    growth.Magnitude * Math.Sqrt(found.Variances[k]),
                    Math.Sqrt(remnant?.AddedVariances.ElementAtOrDefault(k) ?? 0)),
                found.Linear[k] * growth,
                found.Confusion[k])),
        ];
        if (!Modes.All(mode => Require.IsAmplitude(mode.Amplitude) && Require.IsAmplitude(mode.LinearAmplitude))
            || Math.Abs(problem.Reference) * problem.Couplings.Omega.Max(omega => -omega.Imaginary) > MaxDecay)
        {
            throw OutsideDomainException.Because(
                $"Amplitudes at t = 0 overflow for a fit from {problem.Reference:G6}. Put the origin at the peak.");
        }

        Model = ModelOf(mode => mode.Amplitude, RingdownOptions.Default.Threshold);
        Warnings = [.. FitChecks.Warnings(this, problem.Couplings.Set, waveform)];
    }

    /// <summary>What every uncertainty of a fit assumes, in words fit to show to a user.</summary>
    public static string Assumptions =>
        "Uncertainties assume that the model is complete, and that the residual is independent noise of one variance "
        + "in every fitted sample. A simulation's residual is smooth, so they are too small for it: the drift with "
        + "the start time is the better guide.";

    /// <summary>The choices that the fit was made with, its start time included.</summary>
    public FitOptions Options { get; }

    /// <summary>The remnant's spin, given or fitted.</summary>
    public Spin Spin { get; }

    /// <summary>The remnant's mass in the waveform's unit, given or fitted.</summary>
    public double Mass { get; }

    /// <summary>The standard deviation of the spin. Zero if it was given.</summary>
    public double SpinUncertainty { get; }

    /// <summary>The standard deviation of the mass. Zero if it was given.</summary>
    public double MassUncertainty { get; }

    /// <summary>The modes, in the order given.</summary>
    public IReadOnlyList<FittedMode> Modes { get; }

    /// <summary>The residuals and the children's scale, for each m of the waveform.</summary>
    public IReadOnlyList<SectorFit> Sectors { get; }

    /// <summary>The ringdown with the fitted amplitudes, in remnant masses. Its start is the window's.</summary>
    public RingdownModel Model { get; }

    /// <summary>The pairs whose children would ring in the waveform's harmonics, but have no ratio.</summary>
    public IReadOnlyList<OmittedChild> LeftOut { get; }

    /// <summary>Whether the search reached a minimum.</summary>
    public bool IsConverged { get; }

    /// <summary>Reasons to doubt the fit, such as modes that cannot be told apart. Show them to the user.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal FitWindow Window { get; }

    /// <summary>Fits a waveform from one start time.</summary>
    /// <param name="waveform">The data.</param>
    /// <param name="spin">The remnant's spin, or the first guess at it.</param>
    /// <param name="modes">The linear modes.</param>
    /// <param name="options">The mass, the window and the other choices.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="OutsideDomainException">
    /// The window is empty or too short, or a mode is repeated or has no harmonic in the data.
    /// </exception>
    /// <exception cref="ConvergenceException">A mode does not exist at this spin.</exception>
    /// <exception cref="OperationCanceledException">The calculation was cancelled.</exception>
    public static RingdownFit Solve(
        Waveform waveform,
        Spin spin,
        IEnumerable<ModeId> modes,
        FitOptions options,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Scan(waveform, spin, modes, [options.Start], options, cancellation)[0];
    }

    /// <summary>Fits from each of several start times. With a given remnant that costs little more than one.</summary>
    /// <param name="waveform">The data.</param>
    /// <param name="spin">The remnant's spin, or the first guess at it.</param>
    /// <param name="modes">The linear modes.</param>
    /// <param name="starts">The start times, in any order. They replace that of the options.</param>
    /// <param name="options">The mass, the window's end and the other choices.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public static IReadOnlyList<RingdownFit> Scan(
        Waveform waveform,
        Spin spin,
        IEnumerable<ModeId> modes,
        IEnumerable<double> starts,
        FitOptions options,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(waveform);
        ArgumentNullException.ThrowIfNull(modes);
        ArgumentNullException.ThrowIfNull(starts);
        ArgumentNullException.ThrowIfNull(options);
        var set = new ModeSet(modes, options.IsSymmetric);
        FitOptions[] each = [.. starts.Select(start => options with { Start = start })];
        FitWindow[] windows = Array.ConvertAll(each, one => FitWindow.Of(waveform, one));
        int[] latestFirst = each.Length > 0
            ? [.. Enumerable.Range(0, each.Length).OrderByDescending(i => each[i].Start)]
            : throw new OutsideDomainException("A scan needs at least one start time.");
        FitChecks.RequireDetermined(set, spin, waveform, windows[latestFirst[0]], each[latestFirst[0]]);

        Couplings couplings = FitProblem.Couple(set, spin, waveform, options, cancellation);
        var problem = new FitProblem(waveform, couplings, options.Mass, windows[0].End);
        var fits = new RingdownFit[each.Length];
        foreach (int i in latestFirst)
        {
            RemnantSearch? remnant =
                options.FitsRemnant ? new(waveform, windows[i], couplings, options, cancellation) : null;
            var best = remnant is null
                ? (problem, problem.Solve(windows[i].First, cancellation), null)
                : (remnant.Best.Problem, remnant.Best.Found, remnant);
            fits[i] = new RingdownFit(waveform, windows[i], each[i], best, cancellation);
        }

        return fits;
    }

    /// <summary>The residuals and the children's scale for one m.</summary>
    /// <param name="m">The azimuthal index.</param>
    /// <exception cref="OutsideDomainException">The waveform has no harmonic with this m.</exception>
    public SectorFit Sector(int m) => Sectors.FirstOrDefault(sector => sector.M == m)
        ?? throw OutsideDomainException.Because($"The data have no harmonic with m = {m}.");

    /// <summary>The best fit with no children.</summary>
    internal RingdownModel LinearModel() => ModelOf(mode => mode.LinearAmplitude, double.PositiveInfinity);

    private RingdownModel ModelOf(Func<FittedMode, Complex> amplitude, double threshold) => new(
        Spin,
        Modes.Select(mode => KeyValuePair.Create(mode.Id, amplitude(mode))),
        new RingdownOptions
        {
            IsSymmetric = Options.IsSymmetric,
            Start = Options.Start,
            Threshold = threshold,
            Threads = Options.Threads,
        });
}
