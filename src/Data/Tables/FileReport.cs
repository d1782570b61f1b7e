using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>What was found in a file: the verdict on its rows, and an account of everything else in it.</summary>
public sealed class FileReport
{
    private const int MostReasons = 6;
    private const int MostGroupsInText = 8;
    private const int MostGroupsInFile = 100;

    private readonly TableFile file;
    private readonly TableOptions options;

    internal FileReport(TableFile file, TableOptions options, TableReport rows) =>
        (this.file, this.options, Rows) = (file, options, rows);

    /// <summary>Whether the command <c>check</c> would exit with 0.</summary>
    public bool Passed => Rows.Passed;

    /// <summary>The counts of the rows, and the conventions that would explain them.</summary>
    public TableReport Rows { get; }

    /// <summary>Each column, array or table that was not judged, with the reason.</summary>
    public IReadOnlyList<string> NotJudged => [.. Rows.Omissions.Select(omission => omission.Text)];

    internal string Path => file.Path;

    /// <summary>What was read, and how it was judged.</summary>
    internal IEnumerable<string> Method =>
    [
        $"{Path} holds {file.Reader.Kind.TrimEnd('.')}.",
        .. Notes,
        $"Tolerance: {Tolerance}.",
        .. If(options.Conventions != Conventions.None, $"Conventions applied: {options.Conventions.Name(", ")}."),
    ];

    /// <summary>The commonest reasons given for rows. A convention for the whole table supersedes theirs.</summary>
    internal IEnumerable<string> Reasons => Rows.Reasons
        .Where(reason => reason.Verdict != Verdict.Differs || Rows.Explanation is null)
        .GroupBy(reason => reason.Verdict).SelectMany(reasons => reasons.Take(MostReasons))
        .Select(reason => $"{reason.Rows.Name('L')} ({ChoiceName.Of(reason.Verdict)}): {reason.Text}");

    /// <summary>What follows from the counts.</summary>
    internal IEnumerable<string> Conclusion => Rows switch
    {
        { Differing: > 0 } => Diagnosis.Of(Rows, options.Conventions),
        { Agreeing: 0 } => ["No row could be decided, so the table is not confirmed."],
        _ =>
        [
            Invariant($"Every decided row agrees, to {Rows.Decided.FewestDigits:0.0} digits or more")
                + (Rows.Decided.IsOurLimit ? ", which is as far as our own error lets us tell." : "."),
            .. If(Rows.IsIncomplete, "But the file holds values that were not judged, so it does not pass."),
            .. If(Rows.FailsStrictly && !Rows.IsIncomplete, "But not everything was judged, so it fails --strict."),
        ],
    };

    /// <summary>The groups of rows in which something differs, by spin, mode, channel and table.</summary>
    internal IEnumerable<(string By, (string Name, Tally Tally)[] Groups)> Differences => Rows.Tallies.All
        .Select(kind => (kind.By, Groups: kind.Groups.Where(group => group.Tally.Differing > 0).ToArray()))
        .Where(kind => kind.Groups.Length > 0);

    private IEnumerable<string> Notes =>
    [
        .. file.Reader.Notes,
        .. NotJudged.Select(text => "Not judged: " + text),
        .. If(Rows.ShiftedRows > 0, Invariant(
            $"The spins were rounded: {Rows.ShiftedRows} of the rows agree at a spin that rounds to the one given.")),
    ];

    private string Tolerance => Rows.ToleranceSources switch
    {
        ToleranceSources.Given => Invariant($"{options.Tolerance:0.###e0}, from --tolerance"),
        ToleranceSources.StatedError => "the table's error column or stated uncertainty, and its rounding",
        ToleranceSources.StatedError | ToleranceSources.LastDigit =>
            "the table's error column or stated uncertainty; for other values, the last digit that their column keeps",
        _ => "one unit in the last digit that each column keeps, down to about the eighth",
    };

    /// <summary>The summary that the command prints, in lines that are safe to show on a terminal.</summary>
    public override string ToString()
    {
        string[] lines = [.. Method, .. Reasons, .. Differences.SelectMany(Lines), Rows.ToString(), .. Conclusion];
        return string.Concat(lines.Select(line => SafeText.ForScreen(line) + "\n"));
    }

    internal JsonObject ToJson() => new()
    {
        ["convention"] = Rows.Explanation?.Conventions.Name(),
        ["conventions_applied"] = options.Conventions == Conventions.None ? null : options.Conventions.Name(),
        ["summary"] = new JsonObject
        {
            ["rows"] = Rows.Rows,
            ["agrees"] = Rows.Agreeing,
            ["differs"] = Rows.Differing,
            ["undecided"] = Rows.Undecided,
            ["passed"] = Passed,
            ["tolerance"] = Tolerance,
            ["notes"] = ToJson(Notes),
            ["not_judged"] = ToJson(NotJudged),
            ["conclusion"] = ToJson(Conclusion),
        },
        ["differences"] = new JsonObject(Differences.Select(kind => KeyValuePair.Create<string, JsonNode?>(
            "by_" + kind.By, new JsonArray([.. kind.Groups.Take(MostGroupsInFile).Select(ToJson)])))),
    };

    private static string[] If(bool holds, string sentence) => holds ? [sentence] : [];

    private static JsonArray ToJson(IEnumerable<string> sentences) =>
        new([.. sentences.Select(sentence => (JsonNode)SafeText.ForScreen(sentence))]);

    private static JsonObject ToJson((string Name, Tally Tally) group) => new()
    {
        ["name"] = SafeText.ForScreen(group.Name),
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
