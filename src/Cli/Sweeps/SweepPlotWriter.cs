using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;

namespace QnmVerify.Cli;

/// <summary>
/// Plots two quantities against spin. A row is: the curve's name, the spin, the upper and the lower value.
/// </summary>
internal sealed class SweepPlotWriter(
    TextWriter output, string title, string upperLabel, string lowerLabel, bool lowerIsPhase) : RowWriter
{
    private const int MaxPointsDrawn = 2000;

    private readonly OrderedDictionary<string, List<(double Spin, double Upper, double Lower)>> curves = [];

    public override void Write(params Cell[] row)
    {
        curves.TryAdd(row[0].Text!, []);
        curves[row[0].Text!].Add((row[1].Real, row[2].Real, row[3].Real));
    }

    public override void Complete(Func<JsonObject>? trailer = null)
    {
        var plot = new Plot(title, "spin a").Panel(upperLabel);
        foreach (var (name, points) in curves)
        {
            points.Sort();
            plot.Line(name, Thin(points.ConvertAll(p => p.Spin)), Thin(points.ConvertAll(p => p.Upper)));
        }

        plot.Panel(lowerLabel);
        foreach (var (name, points) in curves)
        {
            List<double> lower = points.ConvertAll(p => p.Lower);
            plot.Line(name, Thin(points.ConvertAll(p => p.Spin)), Thin(lowerIsPhase ? Plot.Unwrap(lower) : lower));
        }

        output.Write(plot.ToSvg());
    }

    private static IEnumerable<double> Thin(IReadOnlyList<double> values)
    {
        int stride = 1 + (values.Count / MaxPointsDrawn);
        return values.Where((_, index) => index % stride == 0 || index == values.Count - 1);
    }
}
