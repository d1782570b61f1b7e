namespace QnmVerify.Mutation;

/// <summary>The score, as Markdown.</summary>
internal static class Report
{
    private const double Target = 0.98;

    private static readonly Verdict[] Columns =
        [Verdict.Caught, Verdict.Missed, Verdict.TimedOut, Verdict.CaughtWithNoChange, Verdict.NoChange];

    /// <summary>Writes the report, and tells whether the score meets its target.</summary>
    public static bool Write(IReadOnlyList<Trial> trials, TextWriter output)
    {
        output.WriteLine("| Stage | Faults | Caught | Missed | Timed out | Caught, no change seen | No change |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach (IGrouping<string, Trial> stage in trials.GroupBy(trial => trial.Stage))
        {
            output.WriteLine(Row(stage.Key, [.. stage]));
        }

        output.WriteLine(Row("All", trials));
        int caught = Count(trials, Verdict.Caught), changing = caught + Count(trials, Verdict.Missed);
        int withTimeOuts = changing + Count(trials, Verdict.TimedOut);
        output.WriteLine();
        output.WriteLine($"Caught {caught} of the {changing} faults that change a result: "
            + $"{100.0 * caught / changing:0.0}% ({100.0 * caught / withTimeOuts:0.0}% if time-outs count as missed).");
        output.WriteLine($"By kind: {Tally(trials.Select(trial => trial.Kind.ToString()))}.");
        output.WriteLine($"First to fail: {Tally(trials.Select(trial => trial.Check).OfType<string>())}.");

        foreach (IGrouping<Verdict, Trial> group in trials.Where(trial => trial.Verdict != Verdict.Caught)
            .OrderBy(trial => trial.Verdict).ThenBy(trial => trial.Place, StringComparer.Ordinal)
            .GroupBy(trial => trial.Verdict))
        {
            output.WriteLine($"\n{group.Key}:");
            foreach (Trial trial in group)
            {
                output.WriteLine($"- {trial.Id} {trial.Place} `{trial.Change}` {trial.Changed ?? trial.Check}");
            }
        }

        return caught > 0 && caught >= Target * changing;
    }

    private static int Count(IEnumerable<Trial> trials, Verdict verdict) =>
        trials.Count(trial => trial.Verdict == verdict);

    private static string Row(string name, IReadOnlyList<Trial> trials) =>
        $"| {name} | {trials.Count} | {string.Join(" | ", Columns.Select(verdict => Count(trials, verdict)))} |";

    private static string Tally(IEnumerable<string> names) => string.Join(", ", names.CountBy(name => name)
        .OrderByDescending(entry => entry.Value).Select(entry => $"{entry.Key} {entry.Value}"));
}
