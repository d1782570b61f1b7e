using OxyPlot;
using QnmVerify.Data.Rows;
using QnmVerify.Oracles.Figures;

namespace QnmVerify.Cli;

/// <summary>Writes a figure's curves, as a picture and as numbers.</summary>
internal static class FigureWriter
{
    public static string ToSvg(Figure figure, IReadOnlyList<Curve> curves)
    {
        Plot plot = new Plot(figure.Title, figure.X.Label).Panel(figure.Y.Label, figure.Y.IsLogarithmic);
        foreach (Curve curve in curves)
        {
            var (x, y) = (curve.Points.Select(point => point.X), Ordinates(figure, curve));
            plot = curve.IsJoined ? plot.Line(curve.Name, x, y) : plot.Points(curve.Name, x, y);
        }

        foreach (var (axis, drawn) in new[] { figure.X, figure.Y }.Zip(plot.Model.Axes))
        {
            (drawn.Minimum, drawn.Maximum) = axis.Range ?? (double.NaN, double.NaN);

            // Lines snapped to pixels vanish when a page scales the figure down.
            drawn.EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy;
        }

        plot.Model.EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy;
        return plot.ToSvg();
    }

    /// <summary>One row for each point that is drawn.</summary>
    public static void WriteCsv(Figure figure, IReadOnlyList<Curve> curves, TextWriter output)
    {
        Column[] axes = [new(figure.X.Column, ColumnKind.Real), new(figure.Y.Column, ColumnKind.Real)];
        using var rows = new CsvRowWriter(output, [new("series", ColumnKind.Text), .. axes]);
        foreach (Curve curve in curves)
        {
            foreach (var (point, y) in curve.Points.Zip(Ordinates(figure, curve)))
            {
                rows.Write(curve.Name, point.X, y);
            }
        }
    }

    private static IEnumerable<double> Ordinates(Figure figure, Curve curve)
    {
        var values = curve.Points.Select(point => point.Y);
        return figure.Y.IsPhase ? Plot.Unwrap(values) : values;
    }
}
