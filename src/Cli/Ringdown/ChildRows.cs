using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;
using QnmVerify.Solver.Ringdown;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>The lists that <c>ringdown</c> writes: its children, and what it leaves out.</summary>
/// <param name="children">The rows.</param>
/// <param name="threshold">A file gives the mixing into every harmonic in which a child exceeds this.</param>
/// <param name="seconds">One remnant mass in seconds, if known.</param>
internal sealed class ChildRows(RingdownChild[] children, double threshold, double? seconds)
{
    // The least share of a harmonic that a table on the screen shows.
    private const double Visible = 0.01;

    private static readonly Column LColumn = new("l", ColumnKind.Integer, 2);
    private static readonly Column MColumn = new("m", ColumnKind.Integer, 3);

    public static JsonObject Settings(RingdownModel model) => new()
    {
        ["spin"] = model.Spin.Value,
        ["symmetric"] = model.Options.IsSymmetric,
        ["start"] = model.Options.Start,
        ["threshold"] = model.Options.Threshold,
        ["amplitudes"] = string.Join(' ', model.Amplitudes.Select(a => $"{a.Key}={NumberSyntax.Format(a.Value)}")),
    };

    public static void WriteLeftOut(
        IEnumerable<OmittedChild> leftOut, Destination destination, Func<JsonObject> settings)
    {
        Column[] columns =
        [
            .. ParentColumns(destination), new("l", ColumnKind.Text, 4), MColumn, new("reason", ColumnKind.Text, 15),
            new("size", ColumnKind.Real, 7, "0.0e+00"), new("detail", ColumnKind.Text),
        ];
        using RowWriter writer = destination.OpenRows(columns, () => RingdownHeader.For("left-out", settings()));
        foreach (OmittedChild child in leftOut)
        {
            writer.Write(
            [
                .. Parents(destination, child.First, child.Second), child.L is { } l ? Invariant($"{l}") : "rest",
                child.M, child.Reason.Name(), double.IsFinite(child.Size) ? child.Size : default(Cell), child.Detail,
            ]);
        }

        writer.Complete();
    }

    public void Write(Destination destination, Func<JsonObject> settings, Func<JsonObject> trailer)
    {
        bool isTable = destination.Format == OutputFormat.Table;
        int[] ls = isTable ? [] : [.. Enumerable.Range(2, children.Select(LastL).Append(2).Max() - 1)];
        List<Column> columns =
        [
            .. ParentColumns(destination),
            LColumn,
            MColumn,
            new("omega", ColumnKind.Complex, 21, "F6"),
            new("amplitude", ColumnKind.Complex, 25, "0.0000e+00"),
            new("error", ColumnKind.Real, 7, "0.0e+00"),
            new("size", ColumnKind.Real, 9, "0.000e+00"),
            .. seconds is null ? [] : new Column[]
            {
                new("frequency_hz", ColumnKind.Real, TableFormat: "g6"),
                new("damping_time_s", ColumnKind.Real, TableFormat: "g6"),
            },
            .. isTable
                ? [new("harmonics (l: |b_l|)", ColumnKind.Text)]
                : ls.Select(l => new Column(Invariant($"mixing_{l}"), ColumnKind.Complex)),
        ];
        using RowWriter writer = destination.OpenRows(columns, () => RingdownHeader.For("children", settings()));
        foreach (RingdownChild child in children)
        {
            Channel channel = child.Channel;
            List<Cell> row =
            [
                .. Parents(destination, channel.First, channel.Second), channel.L, channel.M, child.Omega,
                child.Amplitude, child.Error, child.Size,
            ];
            if (seconds is { } unit)
            {
                row.AddRange(Math.Abs(child.Omega.Real) / (Math.Tau * unit), unit / -child.Omega.Imaginary);
            }

            row.AddRange(isTable ? [Spread(child.Harmonic)] : ls.Select(l => (Cell)child.Harmonic.Coefficient(l)));
            writer.Write([.. row]);
        }

        writer.Complete(trailer);
    }

    /// <summary>A label for each parent on the screen, and in a file the indices, as <c>ratio</c> has them.</summary>
    private static IEnumerable<Column> ParentColumns(Destination to) => to.Format == OutputFormat.Table
        ? [new("first", ColumnKind.Text, 9), new("second", ColumnKind.Text, 9)]
        : "l1 m1 n1 sign1 l2 m2 n2 sign2".Split(' ').Select(name => new Column(name, ColumnKind.Integer));

    private static Cell[] Parents(Destination to, ModeId p, ModeId q) => to.Format == OutputFormat.Table
        ? [p.ToString(), q.ToString()]
        : [p.L, p.M, p.N, p.Sign, q.L, q.M, q.N, q.Sign];

    private static string Spread(SpheroidalHarmonic harmonic) => string.Join(
        ", ",
        Enumerable.Range(2, harmonic.MaxL - 1).Where(l => harmonic.Coefficient(l).Magnitude >= Visible)
            .Select(l => Invariant($"{l}: {harmonic.Coefficient(l).Magnitude:F2}")));

    private int LastL(RingdownChild child) => Enumerable.Range(2, child.Harmonic.MaxL - 1)
        .Last(l => l <= child.Channel.L || child.Size * child.Harmonic.Coefficient(l).Magnitude > threshold);
}
