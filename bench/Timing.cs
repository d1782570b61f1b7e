using System.Diagnostics;

namespace QnmVerify.Bench;

/// <summary>
/// Wall-clock timing. The fastest of several runs is the one least disturbed by the rest of the machine, and what is
/// compared takes turns, so that a slow spell meets all alike.
/// </summary>
internal static class Timing
{
    private const int MinRuns = 5;
    private static readonly TimeSpan MinTime = TimeSpan.FromSeconds(3);

    /// <summary>The seconds of the fastest run of each, over at least five runs and three seconds for each.</summary>
    public static double[] Fastest(params Func<object>[] works)
    {
        var total = Stopwatch.StartNew();
        double[] fastest = Array.ConvertAll(works, _ => double.PositiveInfinity);
        for (int run = 0; run < MinRuns || total.Elapsed < works.Length * MinTime; run++)
        {
            for (int i = 0; i < works.Length; i++)
            {
                long start = Stopwatch.GetTimestamp();
                GC.KeepAlive(works[i]());
                fastest[i] = Math.Min(fastest[i], Stopwatch.GetElapsedTime(start).TotalSeconds);
            }
        }

        return fastest;
    }

    /// <summary>The fastest of so many runs of each long command.</summary>
    public static ProcessRun[] FastestInTurn(int count, params Func<ProcessRun>[] commands)
    {
        ProcessRun[][] turns = [.. Enumerable.Range(0, count).Select(_ => Array.ConvertAll(commands, run => run()))];
        return [.. commands.Select((_, i) => turns.Select(turn => turn[i]).MinBy(run => run.Seconds)!)];
    }
}
