using QnmVerify.Solver.IndependentRoutes;

namespace QnmVerify.Bench;

/// <summary>Measures each target against its baseline in one run, and prints a Markdown table.</summary>
internal static class Targets
{
    private const int PaperPoints = 12;
    private const string Sweep = "ratio 220 220 --format csv --spin";

    public static void Print(Peer peer, bool withCatalog)
    {
        if (!peer.IsPresent)
        {
            Console.WriteLine("Python cannot import qnm, so the rows that need it have no verdict. See --python.\n");
        }

        Console.WriteLine("| Work | Ours | Baseline | Ratio | Target | Verdict |\n|---|---|---|---|---|---|");
        Solver(peer);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("qnmverify-bench");
        try
        {
            Scaling(folder.FullName, withCatalog);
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
            spin => PaperRoute.Amplitude(Routes.ProblemOf(new(Workload.Channel, spin)), PaperSettings.Default, default));
        Faster("The same, beside the paper's method for `direct` alone, with no error", ratio, bare, 100);
    }

    private static void Scaling(string folder, bool withCatalog)
    {
        ProcessRun few = ProcessRun.OfTool($"{Sweep} 0:0.99:0.0002 --threads 1");
        ProcessRun one = ProcessRun.OfTool($"{Sweep} 0:0.99:0.00002 --threads 1");
        ProcessRun two = ProcessRun.OfTool($"{Sweep} 0:0.99:0.00002 --threads 2");
        Parallel("A sweep of 49,501 ratios", two, one, one.Output == two.Output);

        (string first, string second) = (Path.Combine(folder, "one.csv"), Path.Combine(folder, "two.csv"));
        const string Small = "catalog --max-l 3 --max-n 1 --spin 0:0.99:0.045 --threads";
        ProcessRun serial = ProcessRun.OfTool($"{Small} 1 --output", first);
        ProcessRun shared = ProcessRun.OfTool($"{Small} 2 --output", second);
        Parallel("A catalogue to l = 3", shared, serial, File.ReadLines(first).SequenceEqual(File.ReadLines(second)));

        double slowdown = one.Seconds / few.Seconds;
        Row("Ten times the rows: time", Time(one.Seconds), Time(few.Seconds), slowdown, "≤ 10", slowdown <= 10);
        double growth = one.PeakMegabytes / few.PeakMegabytes;
        Row("Ten times the rows: memory", Memory(one), Memory(few), growth, "flat (≤ 1.2)", growth <= 1.2);
        if (withCatalog)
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
