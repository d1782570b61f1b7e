using QnmVerify.Solver.Child.IndependentRoutes;

namespace QnmVerify.Bench;

/// <summary>The targets that are timed inside this process.</summary>
internal static class SolverRows
{
    private const int PaperPoints = 12;

    private static readonly ModeId Fundamental = new(2, 2, 0);

    public static void BesideRelease(ReleaseBuild release)
    {
        double[] seconds = Workload.SecondsPerPoint(Workload.Points, Ratio, release.Ratio);
        Table.Faster($"One 220×220→44 ratio, beside {ReleaseBuild.Commit}", seconds[0], seconds[1], 2);

        (_, double rate, double limit) = OperationCount.Measure();
        (string ours, string most) = ($"{rate / 1e9:0.0} GFlop/s", $"{limit / 1e9:0.0} GFlop/s");
        double share = rate / limit;
        Table.Row("Its arithmetic, beside the multiply-add limit", ours, most, share, "≥ 0.3", share >= 0.3);

        (double kb, double before) = (Workload.BytesPerPoint(Ratio) / 1e3, Workload.BytesPerPoint(release.Ratio) / 1e3);
        string work = $"Memory allocated for it, beside {ReleaseBuild.Commit}";
        Table.Row(work, $"{kb:0.0} KB", $"{before:0} KB", kb / before, "< 4 KB", kb < 4);

        seconds = Workload.SecondsPerPoint(Workload.Points, a => Mode(Fundamental, a), release.Mode);
        Table.Faster($"One frequency of 2,2,0, beside {ReleaseBuild.Commit}", seconds[0], seconds[1], 1);
    }

    public static void BesideOthers(Peer peer)
    {
        double theirs = peer.SecondsPerPoint(Fundamental);
        foreach (ModeId mode in new ModeId[] { Fundamental, Fundamental.WithSpinWeight(0), new(2, 2, 12) })
        {
            double ours = Workload.SecondsPerPoint(Workload.Points, a => Mode(mode, a))[0];
            double baseline = mode == Fundamental ? theirs : peer.SecondsPerPoint(mode);
            Table.Faster($"One frequency of {mode} along a sweep, beside `qnm`", ours, baseline, 20);
        }

        double start = Timing.Fastest(Tool.Ours.OneMode)[0];
        Table.Faster("`mode 220 --spin 0.7` as a new process, beside `qnm`", start, peer.SecondsAsNewProcess(), 10);

        double ratio = Workload.SecondsPerPoint(Workload.Points, Ratio)[0];
        Table.Faster("One 220×220→44 ratio, beside one frequency of `qnm`", ratio, theirs, 1);
        double paper = Workload.SecondsPerPoint(PaperPoints, a => PaperRoute.Amplitude(
            Routes.ProblemOf(new(Workload.Channel, new Spin(a))), PaperSettings.Default, default))[0];
        Table.Faster("The same, beside the paper's method for `direct` alone, with no error", ratio, paper, 100);
    }

    private static QuadraticRatio Ratio(double a) => QuadraticRatio.Solve(Workload.Channel, new Spin(a));

    private static QuasinormalMode Mode(ModeId id, double a) => QuasinormalMode.Solve(id, new Spin(a));
}
