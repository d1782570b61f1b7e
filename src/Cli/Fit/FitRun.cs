using QnmVerify.Solver;
using QnmVerify.Solver.Ringdown;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>The waveform of a fit, with t = 0 at <paramref name="Origin"/> of its file.</summary>
internal sealed record FitSource(string File, string? Group, double Origin, Waveform Waveform);

/// <summary>The fits of one run of <c>fit</c>: the one from its start time, and those of a scan.</summary>
internal sealed class FitRun
{
    private const int DefaultStarts = 41;
    private const double DefaultReach = 20;

    /// <param name="source">The data.</param>
    /// <param name="spin">The given spin.</param>
    /// <param name="modes">The linear modes.</param>
    /// <param name="options">The choices.</param>
    /// <param name="starts">The start times of the scan that was asked for, if any.</param>
    /// <param name="isDrawn">Whether a picture needs a scan even if none was asked for.</param>
    /// <param name="cancellation">Stops the work.</param>
    public FitRun(
        FitSource source,
        Spin spin,
        ModeId[] modes,
        FitOptions options,
        double[] starts,
        bool isDrawn,
        CancellationToken cancellation)
    {
        (Source, Cancellation) = (source, cancellation);
        Rows = RingdownFit.Scan(
            source.Waveform, spin, modes, starts.Append(options.Start).Distinct().Order(), options, cancellation);
        Main = Rows.First(fit => fit.Options.Start == options.Start);
        Scan = Rows.Count > 1 || !isDrawn ? Rows : DefaultScan(modes);
        Warnings = [.. FitChecks.Summarise(Main, Rows)];
    }

    public FitSource Source { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The fit from <c>--start</c>.</summary>
    public RingdownFit Main { get; }

    /// <summary>The fits that were asked for, in order of their start.</summary>
    public IReadOnlyList<RingdownFit> Rows { get; }

    /// <summary>The fits that pictures show against the start time.</summary>
    public IReadOnlyList<RingdownFit> Scan { get; }

    public string[] Warnings { get; }

    /// <summary>The data, the window and the remnant, in sentences.</summary>
    public IEnumerable<string> Describe()
    {
        double mass = Main.Options.Mass;
        ReadOnlySpan<double> t = Source.Waveform.Times;
        string name = Source.File == "-" ? "Standard input" : Path.GetFileName(Source.File);
        string[] lines =
        [
            Invariant($"{name}{(Source.Group is null ? "" : $", group {Source.Group}")}: ")
                + Invariant($"{Source.Waveform.Harmonics.Count} harmonics, {Main.Window.Count} times ")
                + Invariant($"from {t[Main.Window.First] / mass:G4} to {t[Main.Window.End - 1] / mass:G4} ")
                + "remnant masses"
                + (Source.Origin == 0 ? "." : Invariant($" after t = {Source.Origin:G10}.")),
            (Main.Options.FitsRemnant
                ? Invariant($"Fitted spin {Main.Spin.Value:g8} +- {Main.SpinUncertainty:g2}, ")
                    + Invariant($"mass {Main.Mass:g8} +- {Main.MassUncertainty:g2}. ")
                : Invariant($"Spin {Main.Spin}, mass {Main.Mass}. "))
                + (Main.Options.IsSymmetric ? "Reflection symmetry is assumed." : "Unlisted partners are silent."),
        ];
        return lines;
    }

    /// <summary>What the fit does not cover, in sentences.</summary>
    public IEnumerable<string> Notes()
    {
        if (Main.Sectors.Where(sector => !sector.IsFitted).Select(sector => sector.M).ToArray() is [_, ..] unfitted)
        {
            yield return $"No listed mode has m = {string.Join(", ", unfitted)}: those harmonics are compared with "
                + "their children, and do not move the amplitudes.";
        }

        if (Main.LeftOut.Where(pair => pair.Reason == OmissionReason.BranchCut).ToArray() is [_, ..] onCut)
        {
            yield return OmissionNames.Describe(onCut);
        }

        yield return RingdownFit.Assumptions;
    }

    /// <summary>Starts about the main one that leave half of its window, with the remnant held at its values.</summary>
    private IReadOnlyList<RingdownFit> DefaultScan(ModeId[] modes)
    {
        ReadOnlySpan<double> t = Source.Waveform.Times;
        double start = t[Main.Window.First] / Main.Mass, end = t[Main.Window.End - 1] / Main.Mass;
        double first = Math.Max(Math.Max(start - DefaultReach, Math.Min(start, 0)), t[0] / Main.Mass);
        double last = start + Math.Min(DefaultReach, (end - start) / 2);
        try
        {
            return RingdownFit.Scan(
                Source.Waveform,
                Main.Spin,
                modes,
                Enumerable.Range(0, DefaultStarts).Select(i => double.Lerp(first, last, i / (DefaultStarts - 1.0))),
                Main.Options with { Mass = Main.Mass, End = end, FitsRemnant = false },
                Cancellation);
        }
        catch (OutsideDomainException)
        {
            // The window is too short to give up any of it.
            return Rows;
        }
    }
}
