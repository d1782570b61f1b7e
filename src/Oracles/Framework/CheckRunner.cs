using System.Collections.Concurrent;
using System.Diagnostics;
using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles;

/// <summary>Runs checks, sharing their cases among threads.</summary>
public static class CheckRunner
{
    /// <summary>Runs the checks and returns their results in the order given.</summary>
    /// <param name="checks">The checks. One of which no case ran has no result.</param>
    /// <param name="settings">The seed, the depth and the threads.</param>
    /// <param name="progress">Told, from any thread, how many cases are done and how many there are.</param>
    /// <param name="ct">Stops the run between cases.</param>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static IReadOnlyList<CheckResult> Run(
        IReadOnlyList<Check> checks,
        RunSettings settings,
        Action<int, int>? progress = null,
        CancellationToken ct = default) => RunOrSkip(checks, settings, progress, ct).Results;

    /// <summary>The same, with the checks of which every case was skipped.</summary>
    internal static (IReadOnlyList<CheckResult> Results, IReadOnlyList<SkippedCheck> Skipped) RunOrSkip(
        IReadOnlyList<Check> checks, RunSettings settings, Action<int, int>? progress, CancellationToken ct)
    {
        // Every check gets its first case before any gets its second, so that a fault anywhere shows early.
        List<Job> jobs = [.. checks.Distinct().SelectMany(check => JobsOf(check, settings)).OrderBy(job => job.Number)];
        int done = 0;
        Parallel.ForEach(
            Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = settings.Threads, CancellationToken = ct },
            (job, loop) =>
            {
                long start = Stopwatch.GetTimestamp();
                job.Result = job.Trial.Run(job.Number);
                job.Duration = Stopwatch.GetElapsedTime(start);
                progress?.Invoke(Interlocked.Increment(ref done), jobs.Count);
                if (settings.FailFast && !job.Result.Passed)
                {
                    loop.Stop();
                }
            });

        var finished = jobs.Where(job => job.Result is not null).ToLookup(job => job.Check);
        var byJudged = checks.Distinct().Where(finished.Contains).Select(check => finished[check].ToList())
            .ToLookup(own => own.Exists(job => job.Result!.SkipReason is null));
        return (
            [.. byJudged[true].Select(own => Summarise(own, settings, ct))],
            [.. byJudged[false].Select(own => new SkippedCheck(own[0].Check, SkipReason(own)!))]);
    }

    /// <summary>Of several reasons, the commonest that is not the claimed domain says most.</summary>
    private static string? SkipReason(List<Job> jobs) =>
        jobs.Select(job => job.Result!.SkipReason).OfType<string>().CountBy(reason => reason)
            .OrderBy(reason => reason.Key == SkippedCaseException.Unclaimed).ThenByDescending(reason => reason.Value)
            .FirstOrDefault().Key;

    private static IEnumerable<Job> JobsOf(Check check, RunSettings settings) =>
        check.Plan(settings.Seed, settings.Thorough || settings.CaseNumber is not null)
            .Select((trial, index) => new Job(check, trial, index + 1))
            .Where(job => job.Number == (settings.CaseNumber ?? job.Number));

    private static CheckResult Summarise(List<Job> jobs, RunSettings settings, CancellationToken ct)
    {
        Job? failed = jobs.Find(job => !job.Result!.Passed);
        CaseResult? smallest = settings.FailFast ? failed?.Result : failed?.Trial.Shrink(failed.Result!, ct);
        return new CheckResult(
            jobs[0].Check,
            [.. jobs.Select(job => job.Result!).Where(result => result.SkipReason is null)],
            smallest,
            failed is null && !settings.FailFast && jobs[0].Check.Subject.IsOurs ? jobs[0].Check.Remark() : null,
            TimeSpan.FromTicks(jobs.Sum(job => job.Duration.Ticks)))
        {
            SkippedCases = jobs.Count(job => job.Result!.SkipReason is not null),
            SkipReason = SkipReason(jobs),
        };
    }

    private sealed record Job(Check Check, Trial Trial, int Number)
    {
        public CaseResult? Result { get; set; }

        public TimeSpan Duration { get; set; }
    }
}
