using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Tables;
using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>What was found in a table, in words for people and as JSON.</summary>
internal sealed record CheckSummary(CheckRequest Request, TableFile Table, TableReport Report, Findings Findings)
{
    private const int MostGroupsInText = 8;
    private const int MostGroupsInFile = 100;

    /// <summary>What was read, and how it was judged.</summary>
    public IEnumerable<string> Method =>
    [
        $"{Request.Path} holds {Table.Kind.TrimEnd('.')}.",
        .. Table.Notes,
        $"Tolerance: {Tolerance}.",
        .. Applied == Conventions.None ? [] : (string[])[$"Conventions applied: {Applied.Name(", ")}."],
    ];

    /// <summary>The counts, and what follows from them.</summary>
    public IEnumerable<string> Conclusion =>
    [
        Report.ToString(),
        .. Report switch
        {
            { Passed: true } =>
                (string[])[Invariant($"Every decided row agrees, to {Report.FewestDigits:0.0} digits or more.")],
            { Differing: 0 } => ["No row could be decided, so the table is not confirmed."],
            { Explanation: { } found } =>
            [
                $"The differences are explained by {found.Conventions.Describe()}.",
                Invariant($"With --convention {(Applied | found.Conventions).Name(" ")}, {found.Agreeing} ")
                    + Invariant($"agree and {found.Differing} differ."),
            ],
            _ => ["No convention that we know, alone or in a pair, explains the differences."],
        },
    ];

    /// <summary>The groups of rows in which something differs, by spin, by mode and by channel.</summary>
    public IEnumerable<(string By, (string Name, Tally Tally)[] Groups)> Differences =>
        new[] { ("spin", Report.BySpin), ("mode", Report.ByMode), ("channel", Report.ByChannel) }
            .Select(kind => (kind.Item1, Groups: kind.Item2.Where(group => group.Tally.Differing > 0).ToArray()))
            .Where(kind => kind.Groups.Length > 0);

    private Conventions Applied => Request.Options.Conventions;

    private string Tolerance => Report.ToleranceSources switch
    {
        ToleranceSources.Given => Invariant($"{Request.Options.Tolerance:0.###e0}, from --tolerance"),
        ToleranceSources.StatedError => "the table's error column",
        ToleranceSources.StatedError | ToleranceSources.LastDigit =>
            "the table's error column; for values that it does not cover, the last digit printed, at least 1e-8",
        _ => "one unit in the last digit printed, at least 1e-8",
    };

    public string ToText()
    {
        string[] lines = [.. Method, .. Findings.Reasons, .. Differences.SelectMany(Lines), .. Conclusion];
        return string.Concat(lines.Select(line => SafeText.ForScreen(line) + "\n"));
    }

    public JsonObject ToJson() => new()
    {
        ["convention"] = Report.Explanation?.Conventions.Name(),
        ["conventions_applied"] = Applied == Conventions.None ? null : Applied.Name(),
        ["summary"] = new JsonObject
        {
            ["rows"] = Report.Rows,
            ["agrees"] = Report.Agreeing,
            ["differs"] = Report.Differing,
            ["undecided"] = Report.Undecided,
            ["passed"] = Report.Passed,
            ["tolerance"] = Tolerance,
            ["notes"] = new JsonArray([.. Table.Notes.Select(note => (JsonNode)SafeText.ForScreen(note))]),
        },
        ["differences"] = new JsonObject(Differences.Select(kind => KeyValuePair.Create<string, JsonNode?>(
            "by_" + kind.By, new JsonArray([.. kind.Groups.Take(MostGroupsInFile).Select(ToJson)])))),
    };

    private static JsonObject ToJson((string Name, Tally Tally) group) => new()
    {
        ["name"] = group.Name,
        ["rows"] = group.Tally.Rows,
        ["differs"] = group.Tally.Differing,
        ["fewest_digits"] = group.Tally.FewestDigits,
    };

    private static IEnumerable<string> Lines((string By, (string Name, Tally Tally)[] Groups) kind)
    {
        (string Name, Tally Tally)[] shown = kind.By == "spin" ? kind.Groups : [.. kind.Groups.Take(MostGroupsInText)];
        int width = shown.Max(group => group.Name.Length);
        yield return $"Differences by {kind.By}:";
        foreach ((string name, Tally tally) in shown)
        {
            yield return Invariant($"  {name.PadRight(width)}  {tally.Differing} of {tally.Rows} differ, ")
                + Invariant($"the worst at {tally.FewestDigits:0.0} digits");
        }

        if (kind.Groups.Length > shown.Length)
        {
            yield return Invariant($"  and {kind.Groups.Length - shown.Length} more");
        }
    }
}
