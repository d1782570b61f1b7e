using System.Numerics;
using QnmVerify.Data.Rows;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>A table of text, which the screen and the report both show.</summary>
internal sealed record FitTable(string[] Headings, string[][] Rows);

/// <summary>A fit for people to read: its amplitudes, its residuals for each m, and its scan.</summary>
internal static class FitSummary
{
    public static void Write(FitRun run, TextWriter text)
    {
        text.Write(string.Concat(run.Describe().Select(line => SafeText.ForScreen(line) + "\n")));
        FitTable[] scan = run.Rows.Count > 1 ? [Scan(run.Rows)] : [];
        FitTable[] tables = [Amplitudes(run.Main), Sectors(run.Main), .. scan];
        foreach (FitTable table in tables)
        {
            text.Write('\n');
            using var writer = new TableRowWriter(text, [.. table.Headings.Select(
                (heading, i) => new Column(heading, ColumnKind.Text, table.Rows.Max(row => row[i].Length)))]);
            Array.ForEach(table.Rows, row => writer.Write([.. row.Select(cell => (Cell)cell)]));
        }

        string[] advice = run.Scan.Count > 1 ? [] : ["A fit from one start time can mislead: add --scan or --report."];
        text.Write($"\n{string.Concat(run.Notes().Concat(advice).Select(line => line + "\n"))}");
    }

    public static FitTable Amplitudes(RingdownFit fit) => new(
        ["mode", "size at t = 0", "phase", "uncertainty", "confusion"],
        [
            .. fit.Modes.Select(mode => new[]
            {
                mode.Id.ToString(), Invariant($"{mode.Amplitude.Magnitude:g5}"), Phase(mode.Amplitude),
                Small(mode.Uncertainty), Invariant($"{mode.Confusion:g3}"),
            }),
        ]);

    public static FitTable Sectors(RingdownFit fit) => new(
        ["m", "l", "linear residual", "with children", "scale", "phase", "uncertainty"],
        [
            .. fit.Sectors.Select(sector => new[]
            {
                Invariant($"{sector.M}"), string.Join(',', sector.Ls), Small(sector.LinearResidual),
                Small(sector.Residual),
                Size(sector.Scale), Phase(sector.Scale), Small(sector.ScaleUncertainty),
            }),
        ]);

    /// <summary>The first mode, the remnant if it is fitted, and each fitted m, against the start time.</summary>
    private static FitTable Scan(IReadOnlyList<RingdownFit> fits)
    {
        List<(string Heading, Func<RingdownFit, string> Cell)> columns =
        [
            ("start", fit => Invariant($"{fit.Options.Start:g6}")),
            ($"size of {fits[0].Modes[0].Id}", fit => Invariant($"{fit.Modes[0].Amplitude.Magnitude:g5}")),
        ];
        if (fits[0].Options.FitsRemnant)
        {
            columns.AddRange(
                ("spin", fit => Invariant($"{fit.Spin.Value:F6}")), ("mass", fit => Invariant($"{fit.Mass:g6}")));
        }

        foreach (int m in FitPlots.Shown(fits[0]).Select(sector => sector.M))
        {
            columns.Add((Invariant($"m={m} linear"), fit => Small(fit.Sector(m).LinearResidual)));
            columns.Add(("with children", fit => Small(fit.Sector(m).Residual)));
            columns.Add(("scale", fit => Size(fit.Sector(m).Scale)));
        }

        return new(
            [.. columns.Select(column => column.Heading)],
            [.. fits.Select(fit => columns.Select(column => column.Cell(fit)).ToArray())]);
    }

    private static string Small(double value) => double.IsFinite(value) ? Invariant($"{value:0.0e+00}") : "";

    private static string Size(Complex value) => Complex.IsFinite(value) ? Invariant($"{value.Magnitude:g3}") : "";

    private static string Phase(Complex value) =>
        Complex.IsFinite(value) ? Invariant($"{Math.Round(value.Phase, 3) + 0.0:+0.000;-0.000}") : "";
}
