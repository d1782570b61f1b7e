namespace QnmVerify.Bench;

/// <summary>The targets for long runs of the tool.</summary>
internal static class ToolRows
{
    private const string Sweep = "ratio 220 220 --format csv --spin";
    private const string CatalogSpins = "0:0.99:0.09";

    /// <summary>Twelve of the usual hundred spins, on every core.</summary>
    public static void Catalog(Tool release, string folder)
    {
        const string Command = $"catalog --max-l 4 --max-n 1 --spin {CatalogSpins} --output";
        string file = Path.Combine(folder, "ours.csv");
        ProcessRun[] runs = Timing.FastestInTurn(
            2, () => Tool.Ours.Run(Command, file), () => release.Run(Command, Path.Combine(folder, "release.csv")));
        int rows = File.ReadLines(file).Count() - 1;
        string name = $"The catalogue to l = 4, n = 1 at spins {CatalogSpins} ({rows:N0} rows)";
        Table.Faster($"{name}, beside {ReleaseBuild.Commit}", runs[0].Seconds, runs[1].Seconds, 2);
        Table.Smaller("Its peak memory", runs[0], runs[1], 1);
    }

    /// <summary>Returns the seconds that one more row adds to a sweep on one thread.</summary>
    public static double Sweeps(Tool release)
    {
        ProcessRun[] runs = Timing.FastestInTurn(
            3,
            () => Tool.Ours.Run($"{Sweep} 0:0.99:0.0001 --threads 1"),
            () => Tool.Ours.Run($"{Sweep} 0:0.99:0.00001 --threads 1"),
            () => Tool.Ours.Run($"{Sweep} 0:0.99:0.00001 --threads 2"),
            HalvesAtOnce);
        (ProcessRun few, ProcessRun one, ProcessRun two, ProcessRun apart) = (runs[0], runs[1], runs[2], runs[3]);
        bool isSame = one.Output == two.Output;
        Table.Faster(
            $"A sweep of {Rows(one):N0} ratios on two threads, beside two processes with half each; "
                + $"output {(isSame ? "as" : "NOT as")} on one thread",
            two.Seconds,
            apart.Seconds,
            isSame ? 0.95 : double.PositiveInfinity);
        Table.Note("The same, beside one thread", two.Seconds, one.Seconds);
        ProcessRun before = release.Run($"{Sweep} 0:0.99:0.00001 --threads 2");
        Table.Note($"The same, beside {ReleaseBuild.Commit} on two threads", two.Seconds, before.Seconds);
        Table.Smaller("Its peak memory on one thread, beside a tenth of the rows", one, few, 1.2);
        return (one.Seconds - few.Seconds) / (Rows(one) - Rows(few));
    }

    private static int Rows(ProcessRun run) => run.Output.AsSpan().Count('\n') - 1;

    /// <summary>
    /// Two processes, which share nothing but the machine, take every other spin. Returns the slower.
    /// </summary>
    private static ProcessRun HalvesAtOnce()
    {
        Task<ProcessRun> odd = Task.Run(() => Tool.Ours.Run($"{Sweep} 0.00001:0.98999:0.00002 --threads 1"));
        ProcessRun even = Tool.Ours.Run($"{Sweep} 0:0.99:0.00002 --threads 1");
        return even.Seconds > odd.Result.Seconds ? even : odd.Result;
    }
}
