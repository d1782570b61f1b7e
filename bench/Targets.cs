using QnmVerify.Solver.Child.IndependentRoutes;

namespace QnmVerify.Bench;

/// <summary>Measures each target against its baseline in one run, and prints a Markdown table.</summary>
internal static class Targets
{
    private const int PaperPoints = 12;
    private const string Sweep = "ratio 220 220 --format csv --spin";
    private const string YoungGenerationSize = "DOTNET_GCgen0size";

    public static void Print(Peer peer, bool withCatalog)
    {
        if (!peer.IsPresent)
        {
            Console.WriteLine("Python cannot import qnm, so the rows that need it have no verdict. See --python.\n");
        }

        Console.WriteLine("| Work | Ours | Baseline | Ratio | Target | Verdict |\n|---|---|---|---|---|---|");
        Solver(peer);
        Sweeps();
        DirectoryInfo folder = Directory.CreateTempSubdirectory("qnmverify-bench");
        try
        {
            Catalogs(folder.FullName, withCatalog);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Solver(Peer peer)
    {
        foreach (ModeId mode in new ModeId[] { new(2, 2, 0), new(2, 2, 1), new(3, 3, 0), new(2, -2, 0) })
        {
            double ours = Workload.SecondsPerPoint(Workload.Points, spin => QuasinormalMode.Solve(mode, spin).Omega);
            Faster($"One frequency of {mode} along a sweep, beside `qnm`", ours, peer.SecondsPerPoint(mode), 20);
        }

        double start = Timing.Fastest(() => ProcessRun.OfTool("mode 220 --spin 0.7"));
        Faster("`mode 220 --spin 0.7` as a new process, beside `qnm`", start, peer.SecondsAsNewProcess(), 10);

        double ratio =
            Workload.SecondsPerPoint(Workload.Points, spin => QuadraticRatio.Solve(Workload.Channel, spin).Total);
        Faster("One 220×220→44 ratio, beside one frequency of `qnm`", ratio, peer.SecondsPerPoint(new(2, 2, 0)), 1);
        var paper = new RatioOptions { Method = RatioMethod.Paper };
        double baseline =
            Workload.SecondsPerPoint(PaperPoints, spin => QuadraticRatio.Solve(Workload.Channel, spin, paper).Total);
        Faster("The same, beside `--method paper`", ratio, baseline, 100);
        double bare = Workload.SecondsPerPoint(
            PaperPoints,
            spin => PaperRoute.Amplitude(
                Routes.ProblemOf(new(Workload.Channel, spin)), PaperSettings.Default, default));
        Faster("The same, beside the paper's method for `direct` alone, with no error", ratio, bare, 100);
    }

    private static void Sweeps()
    {
        ProcessRun[] runs = Timing.FastestInTurn(
            () => ProcessRun.OfTool($"{Sweep} 0:0.99:0.0002 --threads 1"),
            () => LongSweep(1),
            () => LongSweep(2),
            () => WithLargeYoungGeneration(1),
            () => WithLargeYoungGeneration(2),
            TwoAtOnce);
        (ProcessRun few, ProcessRun one) = (runs[0], runs[1]);
        Parallel("A sweep of 49,501 ratios", runs[2], one, one.Output == runs[2].Output);
        Parallel($"The same with `{YoungGenerationSize}=2000000`", runs[4], runs[3], one.Output == runs[4].Output);
        double each = runs[5].Seconds / 2;
        Console.WriteLine(
            $"| The machine's limit: two such sweeps as separate processes, for each | {Time(each)} "
            + $"| {Time(one.Seconds)} | {one.Seconds / each:G3} | | |");

        double slowdown = one.Seconds / few.Seconds;
        Row("Ten times the rows: time", Time(one.Seconds), Time(few.Seconds), slowdown, "≤ 10", slowdown <= 10);
        double growth = one.PeakMegabytes / few.PeakMegabytes;
        Row("Ten times the rows: memory", Memory(one), Memory(few), growth, "flat (≤ 1.2)", growth <= 1.2);
    }

    private static ProcessRun LongSweep(int threads) =>
        ProcessRun.OfTool($"{Sweep} 0:0.99:0.00002 --threads {threads}");

    /// <summary>Shows what the collector's pauses cost a parallel sweep.</summary>
    private static ProcessRun WithLargeYoungGeneration(int threads)
    {
        string? given = Environment.GetEnvironmentVariable(YoungGenerationSize);
        Environment.SetEnvironmentVariable(YoungGenerationSize, "2000000");
        ProcessRun run = LongSweep(threads);
        Environment.SetEnvironmentVariable(YoungGenerationSize, given);
        return run;
    }

    /// <summary>Two processes share nothing but the machine. Returns the slower.</summary>
    private static ProcessRun TwoAtOnce()
    {
        Task<ProcessRun> other = Task.Run(() => LongSweep(1));
        ProcessRun own = LongSweep(1);
        return own.Seconds > other.Result.Seconds ? own : other.Result;
    }

    private static void Catalogs(string folder, bool withFull)
    {
        (string first, string second) = (Path.Combine(folder, "one.csv"), Path.Combine(folder, "two.csv"));
        const string Small = "catalog --max-l 3 --max-n 1 --spin 0:0.99:0.045 --threads";
        ProcessRun[] runs = Timing.FastestInTurn(
            () => ProcessRun.OfTool($"{Small} 1 --output", first),
            () => ProcessRun.OfTool($"{Small} 2 --output", second));
        Parallel("A catalogue to l = 3", runs[1], runs[0], File.ReadLines(first).SequenceEqual(File.ReadLines(second)));
        if (withFull)
        {
            ProcessRun full = ProcessRun.OfTool("catalog --max-l 4 --max-n 1 --spin 0:0.99:0.01 --output", first);
            string name = $"Catalogue to l = 4, n = 1 at 100 spins ({File.ReadLines(first).Count() - 1:N0} rows)";
            Row($"{name}: memory", Memory(full), "300 MB", full.PeakMegabytes / 300, "< 1", full.PeakMegabytes < 300);
            Row($"{name}: time", Time(full.Seconds), Time(300), full.Seconds / 300, "aim ≤ 1", full.Seconds <= 300);
        }
    }

    private static void Parallel(string work, ProcessRun two, ProcessRun one, bool identical) => Faster(
        $"{work} on two cores, beside one; output {(identical ? "identical" : "DIFFERS")}",
        two.Seconds,
        one.Seconds,
        identical ? 1.8 : double.PositiveInfinity);

    private static void Faster(string work, double ours, double baseline, double target) =>
        Row(work, Time(ours), Time(baseline), baseline / ours, $"≥ {target}", baseline / ours >= target);

    private static void Row(string work, string ours, string baseline, double ratio, string target, bool met) =>
        Console.WriteLine(double.IsNaN(ratio)
            ? $"| {work} | {ours} | | | {target} | not measured |"
            : $"| {work} | {ours} | {baseline} | {ratio:G3} | {target} | {(met ? "met" : "missed")} |");

    private static string Memory(ProcessRun run) => $"{run.PeakMegabytes:0} MB";

    private static string Time(double seconds) => seconds switch
    {
        < 1e-3 => $"{seconds * 1e6:G3} µs",
        < 1 => $"{seconds * 1e3:G3} ms",
        _ => $"{seconds:G3} s",
    };
}
