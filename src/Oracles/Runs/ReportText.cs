using System.Text;
using QnmVerify.Oracles.Ledger;
using static System.FormattableString;

namespace QnmVerify.Oracles.Runs;

/// <summary>
/// A report as text: the checks under their headings, the ledger, the failures, and last the verdict.
/// </summary>
internal static class ReportText
{
    private const int Width = 100;
    private const string Indent = "    ";

    /// <summary>One line for each check, so that a script can cut the names from it.</summary>
    public static string List(IReadOnlyList<Check> checks) =>
        string.Join('\n', Align([.. checks.Select(check => (string[])[check.Name, check.Statement])])) + "\n";

    public static string Of(VerificationReport report)
    {
        List<IEnumerable<string>> blocks = [.. Checks(report), Skipped(report.Skipped), Ledger(report.LedgerRows)];
        blocks.AddRange(report.Failures.Select(failure => Wording.Lines(failure, report.Settings)));
        blocks.Add(Wording.Coverage(report).Append(report.Summary));
        return string.Join("\n\n", blocks.Select(lines => string.Join('\n', lines)).Where(block => block != "")) + "\n";
    }

    private static IEnumerable<IEnumerable<string>> Checks(VerificationReport report)
    {
        string[] rows = Align([["check", "cases", "worst", "tolerance", "verdict"], .. report.Results.Select(Row)]);
        var rowOf = report.Results.Select(result => result.Check).Zip(rows.Skip(1)).ToDictionary();
        return Sections.Of(report).Select(section => (IEnumerable<string>)
        [
            $"== {section.Key} ==",
            rows[0],
            .. section.SelectMany(result => Notes(result).SelectMany(Wrap).Prepend(rowOf[result.Check])),
        ]);
    }

    private static string[] Row(CheckResult result)
    {
        (string worst, string tolerance) = Wording.Measures(result);
        string verdict = (result.Passed ? Wording.Verdict(result) : "FAILED")
            + (result.SkippedCases > 0 ? $" ({Wording.Count(result.SkippedCases, "case")} skipped)" : "");
        return [result.Check.Name, Invariant($"{result.Cases.Count,5}"), worst, tolerance, verdict];
    }

    private static IEnumerable<string> Notes(CheckResult result) =>
        Wording.Notes(result).Prepend(result.Check.Statement);

    private static IEnumerable<string> Skipped(IReadOnlyList<SkippedCheck> skipped) => skipped is [] ? [] :
    [
        "== Skipped ==",
        .. skipped.GroupBy(check => check.Reason, check => check.Check.Name)
            .SelectMany(same => Wrap(string.Join(", ", same)).Prepend($"skipped ({same.Key}):")),
    ];

    private static string[] Ledger(IReadOnlyList<LedgerRow> rows)
    {
        List<string[]> lines = [["published value", "theirs", "ours", "digits", "verdict"]];
        foreach (var source in rows.GroupBy(row => row.Entry.Publication.Source))
        {
            lines.Add([source.Key]);
            lines.AddRange(
                source.Select(row => (string[])["  " + row.Entry.Value.Label, .. Wording.Numbers(row), row.Verdict]));
        }

        return rows is [] ? [] : ["== The ledger of published values ==", .. Align(lines)];
    }

    private static IEnumerable<string> Wrap(string text)
    {
        var line = new StringBuilder();
        foreach (string word in text.Split(' '))
        {
            if (line.Length > 0 && line.Length + word.Length >= Width)
            {
                yield return line.ToString();
                line.Clear();
            }

            line.Append(line.Length == 0 ? Indent : " ").Append(word);
        }

        yield return line.ToString();
    }

    private static string[] Align(List<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))];
        return [.. rows.Select(row => string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd())];
    }
}
