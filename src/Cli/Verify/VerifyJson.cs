using System.Numerics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Ledger;

namespace QnmVerify.Cli;

/// <summary>A run of <c>verify</c> as JSON. It holds no times, so that one seed always gives one text.</summary>
internal static class VerifyJson
{
    private static readonly JsonSerializerOptions Indented =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string List(IReadOnlyList<Check> checks) => Text(new JsonObject
    {
        ["checks"] = Array(checks, check => new JsonObject { ["name"] = check.Name, ["statement"] = check.Statement }),
    });

    public static string Render(VerifyRun run) => Text(new JsonObject
    {
        ["tool_version"] = Product.Version,
        ["seed"] = run.Settings.Seed,
        ["thorough"] = run.Settings.Thorough,
        ["status"] = run.Passed ? "passed" : "failed",
        ["checks"] = Array(run.Results, result => Describe(result, run)),
        ["ledger"] = Array(run.LedgerRows, Describe),
    });

    private static JsonObject Describe(CheckResult result, VerifyRun run) => new()
    {
        ["name"] = result.Check.Name,
        ["status"] = VerifyRun.Status(result),
        ["cases"] = result.Cases.Count,
        ["worst"] = Number(result.Worst.Outcome.Residual),
        ["tolerance"] = Number(result.Worst.Outcome.Tolerance),
        ["worst_case"] = result.Worst.Description,
        ["worst_part"] = result.Worst.Outcome.Detail,
        ["statement"] = result.Check.Statement,
        ["remark"] = result.Remark,
        ["failure"] = result.SmallestFailure is not { } failure ? null : new JsonObject
        {
            ["cases"] = result.FailedCases,
            ["smallest_case"] = failure.Description,
            ["cause"] = VerifyRun.Cause(failure),
            ["replay"] = run.Replay(result),
        },
    };

    private static JsonObject Describe(LedgerRow row) => new()
    {
        ["source"] = row.Entry.Publication.Source,
        ["quantity"] = row.Entry.Value.Label,
        ["theirs"] = Pair(row.Theirs),
        ["ours"] = Pair(row.Ours),
        ["digits"] = row.Digits,
        ["allowed"] = row.Entry.Value.Allowed,
        ["verdict"] = row.Verdict,
        ["disagreement"] = row.Entry.Value.Disagreement,
        ["citation"] = row.Entry.Publication.Citation,
        ["convention"] = row.Entry.Publication.Convention,
    };

    private static JsonArray Pair(Complex z) => new(Number(z.Real), Number(z.Imaginary));

    // JSON has no NaN or infinity.
    private static JsonValue? Number(double value) => double.IsFinite(value) ? JsonValue.Create(value) : null;

    private static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode> describe) =>
        new([.. items.Select(describe)]);

    private static string Text(JsonObject root) => root.ToJsonString(Indented) + "\n";
}
