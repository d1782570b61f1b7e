using System.Numerics;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>The pictures of a fit.</summary>
internal sealed class FitPlots(FitRun run)
{
    private const int MaxPointsDrawn = 600;
    private const int MaxHarmonicsDrawn = 3;
    private const string StartAxis = "start of the fit, t / M";

    private readonly RingdownModel linear = run.Main.LinearModel();
    private readonly double[] starts = [.. run.Scan.Select(fit => fit.Options.Start)];

    /// <summary>The sectors in which something rings, without the mirror images of those shown.</summary>
    public static IEnumerable<SectorFit> Shown(RingdownFit fit) => fit.Sectors.Where(sector =>
        fit.Modes.Any(mode => mode.Id.M == sector.M)
        || ((sector.IsFitted || Complex.IsFinite(sector.Scale))
            && (sector.M >= 0 || fit.Sectors.All(other => other.M != -sector.M))));

    /// <summary>The sector in which the children help most: its loudest harmonic, and the residuals.</summary>
    public Plot Headline()
    {
        SectorFit sector = Shown(run.Main).MaxBy(one => one.LinearResidual / one.Residual) ?? run.Main.Sectors[0];
        Curves h = Loudest(sector)[0];
        var plot = new Plot(
            Invariant($"Residual of m = {sector.M}: {sector.LinearResidual:0.0e0} linear, ")
            + Invariant($"{sector.Residual:0.0e0} with children"),
            "t / M");
        if (Complex.IsFinite(sector.Scale))
        {
            plot.Model.Subtitle =
                Invariant($"The children add no parameter. Their best scale is {sector.Scale.Magnitude:0.000}.");
        }

        return Residuals(Waves(plot, h), h);
    }

    /// <summary>The loudest harmonic's data and model, and the residuals of the loudest few.</summary>
    public Plot Sector(SectorFit sector)
    {
        Curves[] loudest = Loudest(sector);
        Plot plot = Waves(new Plot(Invariant($"m = {sector.M}"), "t / M"), loudest[0]);
        return loudest.Take(MaxHarmonicsDrawn).Aggregate(plot, Residuals);
    }

    public Plot Amplitudes(int m)
    {
        int[] shown = [.. Enumerable.Range(0, run.Main.Modes.Count).Where(k => run.Main.Modes[k].Id.M == m)];
        string Name(int k) => $"({run.Main.Modes[k].Id})";
        IEnumerable<Complex> Of(int k) => run.Scan.Select(fit => fit.Modes[k].Amplitude);
        Plot plot = new Plot(Invariant($"Amplitudes at t = 0, m = {m}"), StartAxis).Panel("size", logY: true);
        Array.ForEach(shown, k => plot.Line(Name(k), starts, WaveformView.Sizes(Of(k))));
        plot.Panel("phase");
        Array.ForEach(shown, k => plot.Line(Name(k), starts, Plot.Unwrap(Of(k).Select(z => z.Phase))));
        return Marked(plot);
    }

    public Plot Scale(int m)
    {
        SectorFit[] scan = [.. run.Scan.Select(fit => fit.Sector(m))];
        var plot = new Plot(Invariant($"Residual and scale of the children, m = {m}"), StartAxis);
        plot.Panel("residual", logY: true)
            .Line("with children", starts, WaveformView.Sizes(scan.Select(one => (Complex)one.Residual)))
            .Line("linear only", starts, WaveformView.Sizes(scan.Select(one => (Complex)one.LinearResidual)));
        if (scan.Any(one => Complex.IsFinite(one.Scale)))
        {
            plot.Panel("scale").Line("size of the scale", starts, scan.Select(one => one.Scale.Magnitude))
                .Line("its phase", starts, scan.Select(one => one.Scale.Phase));
            Axis panel = plot.Model.Axes[^1];
            (panel.Minimum, panel.Maximum) = (-1, 2);
            Array.ForEach([0.0, 1.0], level => Rule(plot, LineAnnotationType.Horizontal, panel, level));
        }

        return Marked(plot);
    }

    public Plot Remnant() => Marked(new Plot("The remnant", StartAxis)
        .Panel("spin").Line("fitted", starts, run.Scan.Select(fit => fit.Spin.Value))
        .Panel("mass").Line("fitted", starts, run.Scan.Select(fit => fit.Mass)));

    private static Plot Waves(Plot plot, Curves h) => plot.Panel($"Re h {h.Name}")
        .Line("data", h.Times, h.Data.Select(z => z.Real))
        .Line("model", h.Times, h.Model.Select(z => z.Real));

    private static Plot Residuals(Plot plot, Curves h) => plot.Panel($"|h| {h.Name} and residuals", logY: true)
        .Line("data", h.Times, WaveformView.Sizes(h.Data))
        .Line("data − linear fit", h.Times, WaveformView.Sizes(h.Data.Zip(h.Linear, Complex.Subtract)))
        .Line("data − model", h.Times, WaveformView.Sizes(h.Data.Zip(h.Model, Complex.Subtract)));

    private static void Rule(Plot plot, LineAnnotationType direction, Axis panel, double at) =>
        plot.Model.Annotations.Add(new LineAnnotation
        {
            Type = direction,
            X = at,
            Y = at,
            YAxisKey = panel.Key,
            Color = OxyColors.Gray,
            LineStyle = LineStyle.Solid,
        });

    /// <summary>Marks the start time of the main fit.</summary>
    private Plot Marked(Plot plot)
    {
        foreach (Axis panel in plot.Model.Axes.Skip(1))
        {
            Rule(plot, LineAnnotationType.Vertical, panel, run.Main.Options.Start);
        }

        return plot;
    }

    private Curves[] Loudest(SectorFit sector)
    {
        (RingdownFit fit, Waveform waveform) = (run.Main, run.Source.Waveform);
        int stride = 1 + (fit.Window.Count / MaxPointsDrawn);
        int[] drawn = [.. Enumerable.Range(fit.Window.First, fit.Window.Count).Where((_, i) => i % stride == 0)];
        double[] t = Array.ConvertAll(drawn, i => waveform.Times[i] / fit.Mass);
        Curves Of(int l) => new(
            Invariant($"({l},{sector.M})"),
            t,
            Array.ConvertAll(drawn, i => waveform.H(l, sector.M)[i] / fit.Mass),
            fit.Model.H(l, sector.M, t, run.Cancellation),
            linear.H(l, sector.M, t, run.Cancellation));
        return [.. sector.Ls.Select(Of).OrderByDescending(h => h.Data.Sum(z => z.Magnitude))];
    }

    private sealed record Curves(string Name, double[] Times, Complex[] Data, Complex[] Model, Complex[] Linear);
}
