using QnmVerify.Data;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Ledger;
using static QnmVerify.Cli.HtmlPage;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>A run of <c>verify</c> as one self-contained page.</summary>
internal static class VerifyPage
{
    public static string Render(VerifyRun run)
    {
        string depth = run.Settings.Thorough ? "thorough" : "quick";
        HtmlPage page = new HtmlPage("QnmVerify: verification report")
            .Markup($"<p>{Span(run.Passed ? "good" : "bad", run.Summary)}</p>")
            .Text("p", $"A {depth} run of {Product.Name} {Product.Version}. A case passes when its residual "
                + "is within its tolerance. A check's worst case is the one whose residual is largest beside that.")
            .Table(["Check", "Cases", "Worst residual", "Tolerance", "Verdict"], run.Results.Select(SummaryRow));
        if (run.LedgerRows.Count > 0)
        {
            AddLedger(page, run.LedgerRows);
        }

        page.Text("h2", "The checks").Text("p", ResidualPlot.Key);
        foreach (CheckResult result in run.Results)
        {
            AddCheck(page, result, run);
        }

        return page.ToString();
    }

    private static string[] SummaryRow(CheckResult result) =>
    [
        $"<a href=\"#{Escape(result.Check.Name)}\">{Escape(result.Check.Name)}</a>",
        Invariant($"{result.Cases.Count}"),
        VerifyRun.Short(result.Worst.Outcome.Residual),
        VerifyRun.Short(result.Worst.Outcome.Tolerance),
        Verdict(result),
    ];

    private static string Verdict(CheckResult result) => Span(result.Passed ? "good" : "bad", VerifyRun.Status(result));

    private static void AddCheck(HtmlPage page, CheckResult result, VerifyRun run)
    {
        string name = Escape(result.Check.Name);
        page.Markup($"<h3 id=\"{name}\">{name}: {Verdict(result)}</h3>").Text("p", result.Check.Statement);
        if (result.Remark is { } remark)
        {
            page.Markup($"<p><em>{Escape(remark)}</em></p>");
        }

        if (!result.Passed)
        {
            page.Text("pre", string.Join('\n', run.Failure(result)));
        }

        page.Figure(
            ResidualPlot.Svg(result), $"Worst case: {result.Worst.Description}; {VerifyRun.Cause(result.Worst)}.");
    }

    private static void AddLedger(HtmlPage page, IReadOnlyList<LedgerRow> rows)
    {
        page.Text("h2", "Published values");
        foreach (var source in rows.GroupBy(row => row.Entry.Publication))
        {
            page.Text("h3", source.Key.Source)
                .Markup($"<p class=\"muted\">{Escape(source.Key.Citation)}. {Escape(source.Key.Convention)}</p>")
                .Table(["Quantity", "Theirs", "Ours", "Digits", "Verdict"], source.Select(LedgerCells));
        }
    }

    private static string[] LedgerCells(LedgerRow row) =>
    [
        Escape(row.Entry.Value.Label),
        .. VerifyRun.Numbers(row).Select(number => Span("number", number)),
        row.IsKnownDisagreement
            ? $"{Span("open", row.Verdict)}<br>{Span("muted", row.Entry.Value.Disagreement!)}"
            : Span(row.Agrees ? "good" : "bad", row.Verdict),
    ];
}
