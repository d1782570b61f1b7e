using System.Numerics;
using QnmVerify.Data;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Data.Tables;
using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>The page that <c>check --report</c> writes.</summary>
internal static class CheckPage
{
    private const int MostGroups = 25;

    public static string Render(FileReport summary, Findings findings)
    {
        var page = new HtmlPage($"Cross-check of {SafeText.ForScreen(Path.GetFileName(summary.Path))}");
        TableReport report = summary.Rows;
        string style = report.Passed ? "good" : report.Differing > 0 ? "bad" : "open";
        page.Markup($"<p>{HtmlPage.Span(style, report.ToString())}</p>");
        foreach (string sentence in summary.Conclusion.Concat(summary.Method).Concat(summary.Reasons))
        {
            page.Text("p", SafeText.ForScreen(sentence));
        }

        page.Text("h2", "Agreement").Figure(
            findings.Plot().ToSvg(isDocument: false),
            "The significant digits that agree, for the worst number of each row. For a zero, decimal places.");
        foreach ((string by, (string Name, Tally Tally)[] groups) in summary.Differences)
        {
            page.Text("h2", $"Differences by {by}").Table(
                [by, "rows that differ", "rows decided", "fewest digits"],
                groups.Take(MostGroups).Select(group => Numbers(
                    $"{group.Name}", $"{group.Tally.Differing}", $"{group.Tally.Rows}",
                    $"{group.Tally.FewestDigits:0.0}")));
            NoteTheRest(page, groups.Length - MostGroups);
        }

        RowVerdict[] listed = [.. findings.Listed];
        page.Text("h2", "Rows").Table(
            ["verdict", "line", "digits", "spin", "row", "quantity", "theirs", "ours", "reason"], listed.Select(Cells));
        NoteTheRest(page, report.Rows - listed.Length);
        return page.Markup($"<p>{HtmlPage.Span("muted", $"{Product.Name} {Product.Version}")}</p>").ToString();
    }

    private static void NoteTheRest(HtmlPage page, long left)
    {
        if (left > 0)
        {
            page.Text("p", Invariant($"{left} more are not shown. With --output, every row is written to a file."));
        }
    }

    private static IEnumerable<string> Cells(RowVerdict verdict)
    {
        (TableRow row, Comparison? worst) = (verdict.Row, verdict.Worst);
        string style = verdict.Verdict switch { Verdict.Agrees => "good", Verdict.Differs => "bad", _ => "open" };
        string quantity = worst?.Name ?? "";
        return
        [
            HtmlPage.Span(style, ChoiceName.Of(verdict.Verdict)),
            .. Numbers(
                $"{row.Line}{(row.Table is null ? "" : " of " + SafeText.ForScreen(row.Table))}",
                $"{worst?.Digits:0.0}", $"{row.Spin}", $"{row.Label}", $"{quantity}",
                $"{Print(worst?.Theirs)}", $"{Print(worst?.Ours)}"),
            HtmlPage.Escape(verdict.Reason ?? ""),
        ];
    }

    private static IEnumerable<string> Numbers(params FormattableString[] cells) =>
        cells.Select(cell => HtmlPage.Span("number", Invariant(cell)));

    private static string Print(Complex? value) => value is { } z
        ? Invariant($"{z.Real:G8} {(z.Imaginary < 0 ? '-' : '+')} {Math.Abs(z.Imaginary):G8}i")
        : "";
}
