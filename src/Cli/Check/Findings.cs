using QnmVerify.Data.Syntax;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Cli;

/// <summary>What the plot and the page keep of the rows as they stream by, in bounded memory.</summary>
internal sealed class Findings(long rowCount)
{
    /// <summary>The most rows of one verdict that are listed or plotted.</summary>
    public const int MostRows = 1000;

    private readonly List<RowVerdict>[] byVerdict = [[], [], []];
    private readonly Dictionary<(Verdict, long), (double Line, double Spin, double Digits)> points = [];
    private long seen;

    /// <summary>The first rows of each verdict, the differing ones first.</summary>
    public IEnumerable<RowVerdict> Listed => byVerdict.Reverse().SelectMany(rows => rows);

    public void Add(RowVerdict verdict)
    {
        (TableRow row, Verdict kind) = (verdict.Row, verdict.Verdict);
        if (byVerdict[(int)kind] is { Count: < MostRows } listed)
        {
            listed.Add(verdict);
        }

        // Of the rows that share a point, the plot shows the worst.
        (Verdict, long) slot = (kind, seen++ * MostRows / rowCount);
        double digits = verdict.Worst?.Digits ?? double.NaN;
        if (double.IsFinite(digits) && (!points.TryGetValue(slot, out var point) || digits < point.Digits))
        {
            points[slot] = (row.Line, row.Spin, digits);
        }
    }

    /// <summary>The digits that agree, against the spin or, in a table of one spin, against the line.</summary>
    public Plot Plot()
    {
        bool bySpin = points.Values.DistinctBy(point => point.Spin).Skip(1).Any();
        Plot plot = new Plot("Agreement with our values", bySpin ? "spin a" : "line of the table")
            .Panel("digits that agree");
        foreach (Verdict kind in (Verdict[])[Verdict.Agrees, Verdict.Differs, Verdict.Undecided])
        {
            var series = points.Where(point => point.Key.Item1 == kind).Select(point => point.Value).ToList();
            plot.Points(
                ChoiceName.Of(kind), series.Select(p => bySpin ? p.Spin : p.Line), series.Select(p => p.Digits));
            plot.Model.Series[^1].RenderInLegend = series.Count > 0;
        }

        plot.Model.Axes[^1].Minimum = -0.5;
        return plot;
    }
}
