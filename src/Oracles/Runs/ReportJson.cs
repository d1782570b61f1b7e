using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Subjects.Protocol;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Oracles.Runs;

/// <summary>A report as JSON. It holds no times, so that one seed always gives one text.</summary>
internal static class ReportJson
{
    private static readonly JsonSerializerOptions Indented =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text(JsonObject root) => root.ToJsonString(Indented) + "\n";

    public static JsonObject List(IReadOnlyList<Check> checks) => new() { ["checks"] = Wire.List(checks, Of) };

    public static JsonObject Of(VerificationReport report) => new()
    {
        ["tool_version"] = typeof(ReportJson).Assembly.GetName().Version!.ToString(3),
        ["seed"] = report.Settings.Seed,
        ["thorough"] = report.Settings.Thorough,
        ["status"] = report.Passed ? "passed" : "failed",
        ["summary"] = report.Summary,
        ["solver"] = report.Subject is { } subject ? Of(subject) : null,
        ["claims"] = report.Claims is not { } claims ? null : new JsonObject
        {
            ["max_l"] = claims.MaxL,
            ["max_n"] = claims.MaxN,
            ["max_spin"] = claims.MaxSpin,
            ["tolerance"] = claims.Tolerance,
        },
        ["checks"] = new JsonArray(
            [.. report.Results.Select(result => Of(result, report.FailureOf(result))), .. report.Skipped.Select(Of)]),
        ["ledger"] = Wire.List(report.LedgerRows, Of),
    };

    private static JsonObject Of(SubjectSummary subject) => new()
    {
        ["name"] = subject.Name,
        ["convention"] = subject.Conventions.Name(),
        ["questions"] = subject.Questions,
        ["offered"] = Texts(subject.Offered),
        ["ignored"] = Texts(subject.Ignored),
        ["stopped"] = subject.Stop is not { } stop ? null : new JsonObject
        {
            ["cause"] = stop.Message,
            ["question"] = stop.Question,
            ["error_output"] = Texts(stop.ErrorOutput),
        },
    };

    private static JsonObject Of(Check check) => new()
    {
        ["name"] = check.Name,
        ["statement"] = check.Statement,
        ["stage"] = check.Stage.ToString().ToLowerInvariant(),
        ["kind"] = check.Kind.ToString().ToLowerInvariant(),
        ["shares"] = check.Shares,
    };

    private static JsonObject Of(SkippedCheck skipped) => With(Of(skipped.Check), new()
    {
        ["status"] = "skipped",
        ["verdict"] = "skipped",
        ["reason"] = skipped.Reason,
        ["cases"] = 0,
        ["worst"] = null,
        ["tolerance"] = null,
        ["failure"] = null,
    });

    // Scripts take any status but "passed" for a failure, so a known disagreement is told by the verdict.
    private static JsonObject Of(CheckResult result, Failure? failure) => With(Of(result.Check), new()
    {
        ["status"] = result.Passed ? "passed" : "failed",
        ["verdict"] = Wording.Verdict(result),
        ["disagreements"] = Wire.List(result.Disagreements, known =>
            new JsonObject { ["distance"] = Wire.Of(known.Distance), ["description"] = known.Description }),
        ["cases"] = result.Cases.Count,
        ["skipped_cases"] = result.SkippedCases,
        ["worst"] = Wire.Of(result.Worst.Outcome.Residual),
        ["tolerance"] = Wire.Of(result.Worst.Outcome.Tolerance),
        ["worst_case"] = result.Worst.Description,
        ["worst_part"] = result.Worst.Outcome.Detail,
        ["remark"] = string.Join(' ', Wording.Notes(result)) is { Length: > 0 } notes ? notes : null,
        ["failure"] = failure is null ? null : With(Of(failure.Smallest, "smallest_case"), new()
        {
            ["cases"] = result.FailedCases,
            ["differences"] = Wire.List(failure.Differences, finding => Of(finding, "case")),
        }),
        ["digits"] = Wire.List(DigitsMap.Of(result), cell =>
            new JsonObject { ["n"] = cell.N, ["spins"] = DigitsMap.Bands[cell.Band].Name, ["digits"] = cell.Digits }),
    });

    private static JsonObject Of(Finding finding, string caseMember) => new()
    {
        [caseMember] = finding.Case,
        ["cause"] = finding.Cause,
        ["explanation"] = finding.Explanation,
        ["question"] = finding.Question,
        ["error_output"] = Texts(finding.ErrorOutput),
        ["replay"] = finding.Replay,
    };

    private static JsonObject Of(LedgerRow row) => new()
    {
        ["source"] = row.Entry.Publication.Source,
        ["quantity"] = row.Entry.Value.Label,
        ["theirs"] = Wire.Of(row.Theirs),
        ["ours"] = Wire.Of(row.Ours),
        ["digits"] = row.Digits,
        ["allowed"] = row.Entry.Value.Allowed,
        ["verdict"] = row.Verdict,
        ["disagreement"] = row.Entry.Value.Disagreement,
        ["citation"] = row.Entry.Publication.Citation,
        ["convention"] = row.Entry.Publication.Convention,
    };

    private static JsonArray Texts(IEnumerable<string> texts) => Wire.List(texts, text => text);

    private static JsonObject With(JsonObject first, Dictionary<string, JsonNode?> more)
    {
        foreach ((string name, JsonNode? value) in more)
        {
            first[name] = value;
        }

        return first;
    }
}
