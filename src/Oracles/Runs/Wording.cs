using System.Globalization;
using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Oracles.Runs;

/// <summary>The wording that all forms of a report share.</summary>
internal static class Wording
{
    public const string KnownDisagreement = "known disagreement";
    public const string OnlyOurs = "it looks inside our solver, or at the paper's formulas";

    public static string Verdict(CheckResult result) =>
        !result.Passed ? "failed" : result.Disagreements.Count > 0 ? KnownDisagreement : "passed";

    /// <summary>A residual or a tolerance, to two digits.</summary>
    public static string Short(double value) =>
        value == 0 ? "0" : double.IsNaN(value) ? "none" : value.ToString("0.0e-0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>
    /// A check's worst residual and its tolerance. A known disagreement has a distance, and no tolerance.
    /// </summary>
    public static (string Worst, string Tolerance) Measures(CheckResult result) => Verdict(result) == KnownDisagreement
        ? (Short(result.Disagreements.Max(known => known.Distance)), "-")
        : (Short(result.Worst.Outcome.Residual), Short(result.Worst.Outcome.Tolerance));

    public static string Line(Disagreement known) =>
        $"Known disagreement, {Short(known.Distance)} apart: {known.Description}";

    /// <summary>What a reader should see with a check's verdict.</summary>
    public static IEnumerable<string> Notes(CheckResult result) =>
        result.Disagreements.Select(Line).Append(result.Remark).OfType<string>();

    /// <summary>Why a case failed.</summary>
    public static string Cause(CaseResult failure) => PlainText.Of(failure switch
    {
        { Exception: SubjectException fault } => $"the solver {fault.Message}",
        { Exception: { } error } => $"{error.GetType().Name}: {error.Message}",
        { Outcome: { Residual: 1, Tolerance: 0, Detail: { } condition } } => $"not true: {condition}",
        { Outcome: var outcome } => $"residual {Short(outcome.Residual)}, tolerance {Short(outcome.Tolerance)}"
            + (outcome.Detail is null ? "" : $" ({outcome.Detail})"),
    });

    public static string Summary(VerificationReport report)
    {
        int failed = report.Failures.Count, judged = report.Results.Count;
        int known = report.Results.Count(result => Verdict(result) == KnownDisagreement);
        string verdict = judged == 0 ? "FAILED: nothing was checked"
            : failed > 0 ? Invariant($"{failed} of {Count(judged, "check")} FAILED")
            : report.Subject?.Stop is not null ? "FAILED: the solver stopped"
            : $"{Count(judged - known, "check")} passed";
        int skippedCases = report.Results.Sum(result => result.SkippedCases);
        return verdict
            + (known > 0 ? Invariant($", {known} with a known disagreement") : "")
            + (report.Skipped.Count > 0 ? Invariant($", {report.Skipped.Count} skipped") : "")
            + $" ({Count(report.Results.Sum(result => result.Cases.Count), "case")}"
            + (skippedCases > 0 ? Invariant($" judged and {skippedCases} skipped") : "")
            + Invariant($", seed {report.Settings.Seed}")
            + (failed > 0 && report.Settings.FailFast ? ", stopped at the first failure)." : ").");
    }

    /// <summary>What the verdict covers: the subject, its claims and what it offered.</summary>
    public static IEnumerable<string> Coverage(VerificationReport report)
    {
        if (report.Subject is { } subject)
        {
            yield return $"Solver: {subject.Name}";
            yield return $"It was asked {Count(subject.Questions, "question")}, and gave "
                + (subject.Offered is [] ? "nothing." : $"{string.Join(", ", subject.Offered)}.");
            if (subject.Ignored is not [])
            {
                yield return $"Not judged, as the protocol has no such members: {string.Join(", ", subject.Ignored)}.";
            }

            if (subject.Conventions != Conventions.None)
            {
                yield return $"Its answers were read with {subject.Conventions.Describe()}.";
            }

            if (subject.Stop is { } stop)
            {
                yield return $"It {stop.Message}. Its last question: {PlainText.Start(stop.Question)}";
            }
        }

        if (report.Claims is { } claims)
        {
            SubjectClaims all = SubjectClaims.Everything;
            string?[] limits =
            [
                claims.MaxL == all.MaxL ? null : Invariant($"l <= {claims.MaxL}"),
                claims.MaxN == all.MaxN ? null : Invariant($"n <= {claims.MaxN}"),
                claims.MaxSpin == all.MaxSpin ? null : Invariant($"|a| <= {claims.MaxSpin}"),
                claims.Tolerance == all.Tolerance ? null : Invariant($"tolerance {claims.Tolerance:0.###e-0}"),
            ];
            yield return $"Claimed: {string.Join(", ", limits.OfType<string>())}.";
        }
    }

    /// <summary>The lines that describe a failed check.</summary>
    public static IEnumerable<string> Lines(Failure failure, RunSettings settings)
    {
        (CheckResult result, Finding smallest, IReadOnlyList<Finding> differences) = failure;
        string cases = Count(result.Cases.Count, "case");
        yield return Invariant($"{result.Check.Name} failed in {result.FailedCases} of {cases}.");
        foreach (string line in Lines(settings.FailFast ? "case:" : "smallest:", smallest))
        {
            yield return line;
        }

        Finding[] others = [.. differences.Where(other => other.Case != smallest.Case)];
        if (others is not [])
        {
            yield return "  The worst case of each mode or channel that differs:";
        }

        foreach (string line in others.Take(Explainer.ShownDifferences).SelectMany(other =>
            Lines("case:", other with { ErrorOutput = [.. other.ErrorOutput.TakeLast(2)] })))
        {
            yield return "  " + line;
        }

        if (others.Length > Explainer.ShownDifferences)
        {
            yield return Invariant($"    {others.Length - Explainer.ShownDifferences} more are in the JSON form.");
        }
    }

    /// <summary>Theirs, ours and the digits that agree. Ours gets two digits more than agree.</summary>
    public static string[] Numbers(LedgerRow row)
    {
        int digits = Math.Clamp((int)row.Digits + 2, 4, 10);
        return [Show.Number(row.Theirs, digits), Show.Number(row.Ours, digits), Invariant($"{row.Digits:0.0}")];
    }

    /// <summary>The lines that describe one failed case.</summary>
    public static IEnumerable<string> Lines(string heading, Finding finding)
    {
        (string Label, string? Text)[] lines =
        [
            (heading, finding.Case),
            ("found:", finding.Cause),
            ("question:", finding.Question is { } question ? PlainText.Start(question) : null),
            .. finding.ErrorOutput.Select((line, i) => (i == 0 ? "stderr:" : "", (string?)line)),
            ("nearest:", finding.Explanation),
            ("replay:", finding.Replay),
        ];
        return lines.Where(line => line.Text is not null).Select(line => $"  {line.Label,-9} {line.Text}");
    }
}
