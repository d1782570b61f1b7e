using System.Numerics;
using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>A fit as a file: a row for each start time and mode, which also has the figures of the mode's m.</summary>
internal static class FitRows
{
    private static readonly Column[] Columns =
    [
        new("start", ColumnKind.Real),
        new("mode", ColumnKind.Text),
        new("m", ColumnKind.Integer),
        new("amplitude", ColumnKind.Complex),
        new("uncertainty", ColumnKind.Real),
        new("confusion", ColumnKind.Real),
        new("linear_amplitude", ColumnKind.Complex),
        new("residual", ColumnKind.Real),
        new("linear_residual", ColumnKind.Real),
        new("scale", ColumnKind.Complex),
        new("scale_uncertainty", ColumnKind.Real),
        new("spin", ColumnKind.Real),
        new("spin_uncertainty", ColumnKind.Real),
        new("mass", ColumnKind.Real),
        new("mass_uncertainty", ColumnKind.Real),
        new("converged", ColumnKind.Integer),
    ];

    public static void Write(FitRun run, Destination destination)
    {
        using RowWriter writer = destination.OpenRows(Columns, () => RingdownHeader.For("fit", Settings(run)));
        foreach (RingdownFit fit in run.Rows)
        {
            foreach (FittedMode mode in fit.Modes)
            {
                Cell[] cells = [mode.Amplitude, Known(mode.Uncertainty), mode.Confusion, mode.LinearAmplitude];
                Write(writer, fit, mode.Id.M, cells, mode.Id.ToString());
            }

            foreach (SectorFit sector in fit.Sectors.Where(sector => fit.Modes.All(mode => mode.Id.M != sector.M)))
            {
                Write(writer, fit, sector.M, new Cell[4], "");
            }
        }

        writer.Complete(() => new JsonObject
        {
            ["warnings"] = string.Join(' ', run.Warnings),
            ["notes"] = string.Join(' ', run.Notes()),
        });
    }

    private static Cell Known(Complex value) => Complex.IsFinite(value) ? value : default(Cell);

    private static void Write(RowWriter writer, RingdownFit fit, int m, Cell[] ofMode, string label)
    {
        Cell[] ofSector = fit.Sectors.FirstOrDefault(sector => sector.M == m) is { } s
            ? [Known(s.Residual), Known(s.LinearResidual), Known(s.Scale), Known(s.ScaleUncertainty)]
            : new Cell[4];
        writer.Write(
        [
            fit.Options.Start, label, m, .. ofMode, .. ofSector, fit.Spin.Value, Known(fit.SpinUncertainty), fit.Mass,
            Known(fit.MassUncertainty), fit.IsConverged ? 1 : 0,
        ]);
    }

    private static JsonObject Settings(FitRun run)
    {
        FitOptions options = run.Main.Options;
        var settings = new JsonObject
        {
            ["waveform"] = Path.GetFileName(run.Source.File),
            ["harmonics"] = string.Join(
                ' ', run.Source.Waveform.Harmonics.Select(h => FormattableString.Invariant($"{h.L},{h.M}"))),
            ["origin"] = run.Source.Origin,
            ["mass"] = options.Mass,
            ["start"] = options.Start,
            ["end"] = double.IsFinite(options.End) ? options.End : run.Source.Waveform.Times[^1] / options.Mass,
            ["symmetric"] = options.IsSymmetric,
            ["fit_remnant"] = options.FitsRemnant,
        };
        if (run.Source.Group is { } group)
        {
            settings["group"] = group;
        }

        return settings;
    }
}
