using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>Explains wrong values, whether they come from a table or from another solver.</summary>
internal static class Diagnosis
{
    // Fewer digits than these are a wrong value, not an inexact one.
    private const double InexactDigits = 2;

    /// <summary>The nearest explanation of the rows that differ, as sentences; none if there is none.</summary>
    public static IReadOnlyList<string> Nearest(
        IReadOnlyList<TableRow> rows, TableOptions options, CancellationToken ct = default)
    {
        TableReport report = TableCheck.Run(rows, options, ct);
        return report.Explanation is { } found
            ? [Cause(found), $"Try --convention {(options.Conventions | found.Conventions).Name(" ")}."]
            :
            [
                .. report.Reasons.Where(reason => reason.Verdict == Verdict.Differs).Take(3).Select(reason =>
                    Invariant($"{reason.Rows.First.Label} at a = {reason.Rows.First.Spin}: {reason.Text}")),
                .. Inexact(report),
            ];
    }

    /// <summary>What explains a table as a whole, as sentences. Each row's own reason is not repeated.</summary>
    public static IEnumerable<string> Of(TableReport report, Conventions applied)
    {
        if (report.Explanation is { } found)
        {
            string flags = (applied | found.Conventions).Name(" ");
            RowList rest = found.Differing;
            return
            [
                Cause(found),
                Invariant($"With --convention {flags}, {found.Agreeing} agree and {rest.Count} differ")
                    + (rest.Count == 0 ? "." : $": {rest.Name('l')}."),
            ];
        }

        return Inexact(report) is [var sentence] ? [sentence]
            : report.Unexplained.Rows == 0 ? []
            : report.Unexplained.Rows < report.Differing ? ["No convention explains the other differences."]
            : ["No convention that we know explains the differences."];
    }

    private static string Cause(Explanation found) =>
        $"{(found.Differing.Count == 0 ? "The" : "Most of the")} differences are explained by "
        + $"{found.Conventions.Describe()}.";

    private static string[] Inexact(TableReport report) =>
        report.Differing == 0 ? []
        : report.Decided.FewestDigits >= InexactDigits ? [Inexact(report.Decided, "The values all agree", "them")]
        : report.Unexplained is { Rows: > 0, FewestDigits: >= InexactDigits } rest && rest.Rows == report.Differing
            ? [Inexact(rest, "The values that differ agree", "them")]
        : report.Unexplained is { Rows: > 0, FewestDigits: >= InexactDigits } others
            ? [Inexact(others, "The other values that differ agree", "those")]
        : [];

    private static string Inexact(Closeness rows, string subject, string pronoun)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(rows.Tolerance)));
        double tolerance = (Math.Floor(rows.Tolerance / decade) + 1) * decade;
        return Invariant($"{subject} to {rows.FewestDigits:0.0} digits or more, ")
            + Invariant($"so --tolerance {tolerance:0e0} would pass {pronoun}.");
    }
}
