using QnmVerify.Data;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Runs;
using static System.FormattableString;
using static QnmVerify.Cli.HtmlPage;

namespace QnmVerify.Cli;

/// <summary>A run of <c>verify</c> as one self-contained page.</summary>
internal static class VerifyPage
{
    public static string Render(VerificationReport report)
    {
        string depth = report.Settings.Thorough ? "thorough" : "quick";
        HtmlPage page = new HtmlPage("QnmVerify: verification report")
            .Text("p", $"A {depth} run of {Product.Name} {Product.Version}. A case passes when its residual "
                + "is within its tolerance. A check's worst case has the largest residual relative to that.")
            .Markup($"<p><a href=\"#verdict\">{Verdict(report)}</a></p>");
        foreach (var section in Sections.Of(report))
        {
            page.Text("h2", section.Key).Table(
                ["Check", "Statement", "Cases", "Worst residual", "Tolerance", "Verdict"], section.Select(SummaryRow));
        }

        if (report.Skipped.Count > 0)
        {
            page.Text("h2", "Skipped").Table(["Reason", "Checks"], report.Skipped
                .GroupBy(skipped => skipped.Reason, skipped => skipped.Check.Name)
                .Select(same => (string[])[Escape(same.Key), Escape(string.Join(", ", same))]));
        }

        AddDigits(page, report.Results);
        AddLedger(page, report.LedgerRows);
        AddChecks(page, report);
        page.Markup("<h2 id=\"verdict\">Verdict</h2>");
        foreach (string line in Wording.Coverage(report))
        {
            page.Text("p", line);
        }

        return page.Markup($"<p>{Verdict(report)}</p>").ToString();
    }

    private static string[] SummaryRow(CheckResult result) =>
    [
        $"<a class=\"number\" href=\"#{Escape(result.Check.Name)}\">{Escape(result.Check.Name)}</a>",
        Escape(result.Check.Statement),
        Invariant($"{result.Cases.Count}")
            + (result.SkippedCases > 0 ? Invariant($" ({result.SkippedCases} skipped)") : ""),
        Span("number", Wording.Measures(result).Worst),
        Span("number", Wording.Measures(result).Tolerance),
        Verdict(result),
    ];

    private static string Verdict(VerificationReport report) => Span(report.Passed ? "good" : "bad", report.Summary);

    private static string Verdict(CheckResult result) =>
        Span(!result.Passed ? "bad" : result.Disagreements.Count > 0 ? "open" : "good", Wording.Verdict(result));

    private static void AddDigits(HtmlPage page, IEnumerable<CheckResult> results)
    {
        List<CheckResult> comparisons = [.. results.Where(result => DigitsMap.Of(result).Count > 0)];
        if (comparisons.Count > 0)
        {
            page.Text("h2", "Digits reached").Text("p", DigitsTable.Key);
            comparisons.ForEach(result => DigitsTable.Add(page, result));
        }
    }

    private static void AddChecks(HtmlPage page, VerificationReport report)
    {
        if (report.Results.Count > 0)
        {
            page.Text("h2", "Each check's cases").Text("p", ResidualPlot.Key);
        }

        foreach (CheckResult result in Sections.Of(report).SelectMany(section => section))
        {
            string name = Escape(result.Check.Name);
            page.Markup($"<h3 id=\"{name}\">{name}: {Verdict(result)}</h3>").Text("p", result.Check.Statement);
            if (result.Check.Shares is { } shared && report.Subject is null)
            {
                page.Markup($"<p class=\"muted\">Shared with our solver: {Escape(shared)}</p>");
            }

            foreach (string note in Wording.Notes(result))
            {
                page.Markup($"<p><em>{Escape(note)}</em></p>");
            }

            if (report.FailureOf(result) is { } failure)
            {
                page.Text("pre", string.Join('\n', Wording.Lines(failure, report.Settings)));
            }

            page.Figure(
                ResidualPlot.Svg(result), $"Worst case: {result.Worst.Description}; {Wording.Cause(result.Worst)}.");
        }
    }

    private static void AddLedger(HtmlPage page, IReadOnlyList<LedgerRow> rows)
    {
        if (rows.Count > 0)
        {
            page.Text("h2", "The ledger of published values");
        }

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
        .. Wording.Numbers(row).Select(number => Span("number", number)),
        row.IsKnownDisagreement
            ? $"{Span("open", row.Verdict)}<br>{Span("muted", row.Entry.Value.Disagreement!)}"
            : Span(row.Agrees ? "good" : "bad", row.Verdict),
    ];
}
