using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>Writes a row for each verdict, with the number that agrees least.</summary>
internal sealed class VerdictRows(Destination destination, TableFile table) : IDisposable
{
    private readonly RowWriter writer = destination.OpenRows(
        [
            new("line", ColumnKind.Integer, 5),
            new("verdict", ColumnKind.Text, 9),
            new("digits", ColumnKind.Real, TableFormat: "0.0"),
            new("spin", ColumnKind.Real, 6),
            new("label", ColumnKind.Text, table.Reader.LabelWidth),
            new("quantity", ColumnKind.Text),
            new("theirs", ColumnKind.Complex, 31, "G8"),
            new("ours", ColumnKind.Complex, 31, "G8"),
            new("difference", ColumnKind.Real, TableFormat: "0.0e0"),
            new("tolerance", ColumnKind.Real, TableFormat: "0.0e0"),
            new("our_error", ColumnKind.Real, TableFormat: "0.0e0"),
            new("reason", ColumnKind.Text),
            .. table.Reader.HasNamedTables ? [new("table", ColumnKind.Text)] : (Column[])[],
        ],
        () => new JsonObject
        {
            ["format"] = "qnmverify-check",
            ["format_version"] = 1,
            ["tool_version"] = Product.Version,
            ["file"] = SafeText.ForScreen(table.Path),
        });

    public void Write(RowVerdict verdict)
    {
        TableRow row = verdict.Row;
        string word = ChoiceName.Of(verdict.Verdict);
        if (verdict.Worst is { } worst)
        {
            writer.Write(
                row.Line, word, worst.Digits, row.Spin, row.Label, worst.Name, worst.Theirs,
                worst.Ours, worst.Difference, worst.Tolerance, worst.OurError, verdict.Reason, row.Table);
            return;
        }

        (Cell quantity, Cell theirs) = row.Claims is [var first, ..]
            ? (first.Name, first.Value)
            : (default(Cell), default(Cell));
        writer.Write(
            row.Line, word, default, row.Spin, row.Label, quantity, theirs, default, default, default, default,
            verdict.Reason, row.Table);
    }

    public void Complete(FileReport summary) => writer.Complete(summary.ToJson);

    public void Dispose() => writer.Dispose();
}
