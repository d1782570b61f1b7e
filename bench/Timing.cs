using System.Diagnostics;

namespace QnmVerify.Bench;

/// <summary>
/// Wall-clock timing. The fastest of several runs is the one least disturbed by the rest of the machine.
/// </summary>
internal static class Timing
{
    private const int MinRuns = 5;
    private const int Turns = 3;
    private static readonly TimeSpan MinTime = TimeSpan.FromSeconds(3);

    /// <summary>The seconds of the fastest run, over at least five runs and three seconds.</summary>
    public static double Fastest<TResult>(Func<TResult> work)
    {
        var total = Stopwatch.StartNew();
        double fastest = double.PositiveInfinity;
        for (int run = 0; run < MinRuns || total.Elapsed < MinTime; run++)
        {
            long start = Stopwatch.GetTimestamp();
            GC.KeepAlive(work());
            fastest = Math.Min(fastest, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        return fastest;
    }

    /// <summary>The fastest of three runs of each command. They take turns, so a slow spell meets all.</summary>
    public static ProcessRun[] FastestInTurn(params Func<ProcessRun>[] commands)
    {
        ProcessRun[][] turns = [.. Enumerable.Range(0, Turns).Select(_ => Array.ConvertAll(commands, run => run()))];
        return [.. commands.Select((_, i) => turns.Select(turn => turn[i]).MinBy(run => run.Seconds)!)];
    }
}
