using QnmVerify.Data;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>The page of <c>fit --report</c>.</summary>
internal static class FitPage
{
    public static string Of(FitRun run)
    {
        var plots = new FitPlots(run);
        SectorFit[] sectors = [.. FitPlots.Shown(run.Main)];
        HtmlPage page = new HtmlPage("A ringdown fit to second order").Text("p", string.Join(' ', run.Describe()));
        Array.ForEach(run.Warnings, warning =>
            page.Markup($"<p>{HtmlPage.Span("bad", "Warning:")} {HtmlPage.Escape(warning)}</p>"));

        page.Text("h2", "Residuals, and the scale of the children").Text(
            "p",
            "A residual is ‖data − model‖/‖data‖ over the harmonics of one m. The children add no parameter. Their "
            + "scale is the complex factor on them that would fit best, and general relativity says 1. It means "
            + "little where its uncertainty is large, or where it drifts with the start time.");
        Add(page, FitSummary.Sectors(run.Main));
        page.Text("h2", "Linear amplitudes").Text(
            "p", "In remnant masses. The confusion is the factor by which the other modes magnify a mode's error.");
        Add(page, FitSummary.Amplitudes(run.Main));
        Array.ForEach([.. run.Notes()], note => page.Markup($"<p>{HtmlPage.Span("muted", note)}</p>"));

        page.Text("h2", "Data and model");
        Array.ForEach(sectors, sector => page.Figure(
            plots.Sector(sector).ToSvg(), "The loudest harmonics in the window, in remnant masses."));

        page.Text("h2", "Against the start time");
        if (run.Scan.Count == 1)
        {
            page.Text("p", "The window is too short to scan.");
        }
        else
        {
            AddScan(page, run, plots, sectors);
        }

        return page.Markup($"<p>{HtmlPage.Span("muted", $"{Product.Name} {Product.Version}")}</p>").ToString();
    }

    private static void AddScan(HtmlPage page, FitRun run, FitPlots plots, SectorFit[] sectors)
    {
        bool isHeld = run.Main.Options.FitsRemnant && !run.Scan[0].Options.FitsRemnant;
        page.Text("p", "A quantity is measured only where its curve is flat. The grey vertical line is the fit above."
            + (isHeld ? " The mass and spin are held at its values: --scan fits them from each start." : ""));
        Array.ForEach(sectors, sector => page.Figure(
            plots.Scale(sector.M).ToSvg(),
            "General relativity puts the scale's size at 1 and its phase at 0. Wilder values are cut off."));
        foreach (int m in run.Main.Modes.Select(mode => mode.Id.M).Distinct())
        {
            page.Figure(plots.Amplitudes(m).ToSvg(), "Each fit's amplitudes, taken back to t = 0.");
        }

        if (run.Scan[0].Options.FitsRemnant)
        {
            page.Figure(plots.Remnant().ToSvg(), "The mass is in the waveform's unit.");
        }
    }

    private static void Add(HtmlPage page, FitTable table) =>
        page.Table(table.Headings, table.Rows.Select(row => row.Select(cell => HtmlPage.Span("number", cell))));
}
