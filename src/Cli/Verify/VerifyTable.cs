using System.Text;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Ledger;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>A run of <c>verify</c> as text: the ledger, a line for each check, the failures and the verdict.</summary>
internal static class VerifyTable
{
    public static string List(IReadOnlyList<Check> checks) =>
        Align([.. checks.Select(check => (string[])[check.Name, check.Statement])]);

    public static string Render(VerifyRun run)
    {
        var text = new StringBuilder();
        if (run.LedgerRows.Count > 0)
        {
            text.Append(LedgerTable(run.LedgerRows)).Append('\n');
        }

        text.Append(Align([["check", "cases", "worst", "tolerance", "verdict"], .. run.Results.Select(Row)]));
        foreach (CheckResult result in run.Results.Where(result => result.Remark is not null))
        {
            text.Append('\n').Append(result.Check.Name).Append(": ").Append(result.Remark).Append('\n');
        }

        foreach (CheckResult result in run.Results.Where(result => !result.Passed))
        {
            text.Append('\n').AppendJoin('\n', run.Failure(result)).Append('\n');
        }

        return text.Append('\n').Append(run.Summary).Append('\n').ToString();
    }

    private static string[] Row(CheckResult result) =>
    [
        result.Check.Name,
        Invariant($"{result.Cases.Count,5}"),
        VerifyRun.Short(result.Worst.Outcome.Residual),
        VerifyRun.Short(result.Worst.Outcome.Tolerance),
        result.Passed ? "passed" : "FAILED",
    ];

    private static string LedgerTable(IReadOnlyList<LedgerRow> rows)
    {
        List<string[]> lines = [["published value", "theirs", "ours", "digits", "verdict"]];
        foreach (var source in rows.GroupBy(row => row.Entry.Publication.Source))
        {
            lines.Add([source.Key]);
            lines.AddRange(
                source.Select(row => (string[])["  " + row.Entry.Value.Label, .. VerifyRun.Numbers(row), row.Verdict]));
        }

        return Align(lines);
    }

    private static string Align(List<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))];
        return string.Concat(rows.Select(row =>
            string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd() + "\n"));
    }
}
