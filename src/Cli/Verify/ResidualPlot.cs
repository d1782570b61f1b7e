using OxyPlot;
using OxyPlot.Axes;
using QnmVerify.Oracles;

namespace QnmVerify.Cli;

/// <summary>Each case's residual beside its tolerance, on a logarithmic scale.</summary>
internal static class ResidualPlot
{
    // A logarithmic axis has no place for an exact zero, which is drawn here.
    private const double Floor = 1e-18;

    public static string Svg(CheckResult result)
    {
        Plot plot = new Plot("", "case").Panel("residual", logY: true);
        Add("residual", result.Cases.Where(c => c.Passed), c => c.Outcome.Residual);
        Add("tolerance", result.Cases.Where(c => c.Outcome.Tolerance > 0), c => c.Outcome.Tolerance);

        // A case that threw has no residual, and is drawn at 1.
        Add(
            "failed",
            result.Cases.Where(c => !c.Passed),
            c => double.IsFinite(c.Outcome.Residual) ? c.Outcome.Residual : 1);

        (Axis cases, Axis residuals) = (plot.Model.Axes[0], plot.Model.Axes[1]);
        (cases.Minimum, cases.Maximum) = (result.Cases[0].Number - 0.5, result.Cases[^1].Number + 0.5);
        (cases.MinimumMajorStep, cases.MinorTickSize) = (1, 0);
        double largest = result.Cases.SelectMany(c => (double[])[c.Outcome.Residual, c.Outcome.Tolerance])
            .Max(value => double.IsFinite(value) ? value : 1);
        (residuals.Minimum, residuals.Maximum) = (Floor / 5, Math.Max(1e-8, 30 * largest));
        (residuals.MinorTickSize, residuals.IntervalLength) = (0, 25);
        residuals.LabelFormatter = value => value < 2 * Floor ? "0" : FormattableString.Invariant($"{value:0e-0}");

        // Fixed margins line the plots up under one another, and leave room for fonts wider than OxyPlot assumes.
        plot.Model.PlotMargins = new OxyThickness(75, double.NaN, double.NaN, double.NaN);
        plot.Model.Padding = new OxyThickness(4, 8, 28, 4);
        residuals.AxisTitleDistance = 24;
        return SvgExporter.ExportToString(plot.Model, 820, 200, isDocument: false);

        void Add(string name, IEnumerable<CaseResult> points, Func<CaseResult, double> height)
        {
            if (points.Any())
            {
                plot.Points(name, points.Select(c => (double)c.Number), points.Select(c => Math.Max(Floor, height(c))));
            }
        }
    }
}
