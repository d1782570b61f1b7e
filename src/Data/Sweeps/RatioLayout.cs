using System.Numerics;
using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Data.Sweeps;

/// <summary>The columns of <c>ratio</c> and <c>catalog</c> in CSV, JSON and HDF5.</summary>
/// <param name="options">What the rows were computed with.</param>
/// <param name="describe">Adds a command's own settings to the file's header.</param>
internal sealed class RatioLayout(RatioOptions options, Action<JsonObject>? describe = null) : Layout<RatioRow>
{
    private static readonly string[] Indices = ["l1", "m1", "n1", "sign1", "l2", "m2", "n2", "sign2", "l", "m"];
    private static readonly string[] Values = ["omega", "direct", "mirror1", "mirror2", "total"];

    private readonly string basis = ChoiceName.Of(options.Basis);

    public override RowWriter Open(Destination destination)
    {
        List<Column> columns =
        [
            new("spin", ColumnKind.Real),
            .. Array.ConvertAll(Indices, name => new Column(name, ColumnKind.Integer)),
            new("basis", ColumnKind.Text),
            .. Array.ConvertAll(Values, name => new Column(name, ColumnKind.Complex)),
            new("error", ColumnKind.Real),
        ];

        // Without them, a reader could not tell what "total" sums.
        if (options.Kappa1 != Complex.One || options.Kappa2 != Complex.One)
        {
            columns.Add(new("kappa1", ColumnKind.Complex));
            columns.Add(new("kappa2", ColumnKind.Complex));
        }

        return destination.OpenRows(columns, Header);
    }

    public override void Write(RowWriter writer, RatioRow row)
    {
        (ModeId p, ModeId q, Parts parts) = (row.Channel.First, row.Channel.Second, row.Parts);
        writer.Write(
            row.Spin.Value, p.L, p.M, p.N, p.Sign, q.L, q.M, q.N, q.Sign, row.Channel.L, row.Channel.M, basis,
            row.Omega, parts.Direct, parts.Mirror1, parts.Mirror2, row.Total, row.Error,
            options.Kappa1, options.Kappa2);
    }

    private JsonObject Header()
    {
        var settings = new JsonObject
        {
            ["tolerance"] = options.Tolerance,
            ["method"] = ChoiceName.Of(options.Method),
        };
        JsonObject header = FileHeader.ForRatios(settings);
        describe?.Invoke(header);
        return header;
    }
}
