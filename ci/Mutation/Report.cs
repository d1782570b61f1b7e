namespace QnmVerify.Mutation;

/// <summary>The score, as Markdown.</summary>
internal static class Report
{
    private const double Target = 0.98;

    private static readonly Verdict[] Columns = [Verdict.Caught, Verdict.Missed, Verdict.TimedOut, Verdict.NoChange];

    /// <summary>Writes the report, and tells whether the score meets its target.</summary>
    public static bool Write(IReadOnlyList<Trial> trials, TextWriter output)
    {
        output.WriteLine("| Faults in | Tried | Caught | Missed | Timed out | No change seen |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|");
        foreach (IGrouping<string, Trial> group in trials.GroupBy(trial => trial.Stage.Split('/')[0])
            .OrderBy(stage => stage.Key, StringComparer.Ordinal)
            .Concat(
                trials.GroupBy(trial => trial.Kind == FaultKind.Region ? "All, region faults" : "All, token faults")))
        {
            var counts = Columns.Select(verdict => Count(group, verdict));
            output.WriteLine($"| {group.Key} | {group.Count()} | {string.Join(" | ", counts)} |");
        }

        int caught = Count(trials, Verdict.Caught), changing = trials.Count - Count(trials, Verdict.NoChange);
        output.WriteLine($"\nCaught {caught} of the {changing} faults that change a result: "
            + $"{100.0 * caught / changing:0.0}%. A time-out counts as missed.");
        output.WriteLine($"First to fail: {Tally(trials.Select(trial => trial.Check).OfType<string>())}.");
        foreach (IGrouping<Verdict, Trial> group in trials.Where(trial => trial.Verdict != Verdict.Caught)
            .OrderBy(trial => trial.Verdict).ThenBy(trial => trial.Place, StringComparer.Ordinal)
            .GroupBy(trial => trial.Verdict))
        {
            output.WriteLine($"\n{group.Key}:");
            foreach (Trial trial in group)
            {
                output.WriteLine($"- {trial.Id} {trial.Place} `{trial.Change}` {trial.Changed}");
            }
        }

        return caught > 0 && caught >= Target * changing;
    }

    private static int Count(IEnumerable<Trial> trials, Verdict verdict) =>
        trials.Count(trial => trial.Verdict == verdict);

    private static string Tally(IEnumerable<string> names) => string.Join(", ", names.CountBy(name => name)
        .OrderByDescending(entry => entry.Value).Select(entry => $"{entry.Key} {entry.Value}"));
}
