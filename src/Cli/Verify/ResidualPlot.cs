using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using QnmVerify.Oracles;

namespace QnmVerify.Cli;

/// <summary>Each case's residual and its tolerance, on a logarithmic scale.</summary>
internal static class ResidualPlot
{
    public const string Key =
        "In each plot a blue circle is a case's residual and a grey square its tolerance. A red triangle is a case "
        + "that failed, drawn at 1 if it has no residual.";

    // A logarithmic axis has no place for an exact zero, which is drawn here.
    private const double Floor = 1e-18;

    public static string Svg(CheckResult result)
    {
        IReadOnlyList<CaseResult> all = result.Cases;
        PlotModel model = new Plot("", "case").Panel("residual", logY: true).Model;
        Add(all.Where(c => c.Outcome.Tolerance > 0), outcome => outcome.Tolerance, MarkerType.Square, "#B0B7BF");
        Add(all.Where(c => c.Passed), outcome => outcome.Residual, MarkerType.Circle, "#0072B2");
        Add(all.Where(c => !c.Passed), outcome => outcome.Residual, MarkerType.Triangle, "#CF222E");

        (Axis cases, Axis residuals) = (model.Axes[0], model.Axes[1]);
        (cases.Minimum, cases.Maximum) = (all[0].Number - 0.5, all[^1].Number + 0.5);
        (cases.MinimumMajorStep, cases.MinorTickSize) = (1, 0);
        double largest = all.Max(c => Math.Max(Height(c.Outcome.Residual), Height(c.Outcome.Tolerance)));
        (residuals.Minimum, residuals.Maximum) = (Floor / 5, Math.Max(1e-8, 30 * largest));
        (residuals.MinorTickSize, residuals.IntervalLength, residuals.AxisTitleDistance) = (0, 25, 24);
        residuals.LabelFormatter = value => value < 2 * Floor ? "0" : FormattableString.Invariant($"{value:0e-0}");

        // A fixed margin lines the plots up under one another.
        model.PlotMargins = new OxyThickness(75, double.NaN, double.NaN, double.NaN);
        return SvgExporter.ExportToString(model, 760, 200, isDocument: false);

        void Add(IEnumerable<CaseResult> points, Func<Outcome, double> value, MarkerType marker, string colour)
        {
            var series = new ScatterSeries { MarkerType = marker, MarkerFill = OxyColor.Parse(colour), MarkerSize = 4 };
            series.Points.AddRange(points.Select(c => new ScatterPoint(c.Number, Height(value(c.Outcome)))));
            model.Series.Add(series);
        }
    }

    private static double Height(double value) => double.IsFinite(value) ? Math.Clamp(value, Floor, 1e100) : 1;
}
