using QnmVerify.Data.Catalog;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>Writes one catalogue: first what its journal already holds, then the rest as it is computed.</summary>
internal sealed class CatalogRun(CatalogPlan plan, int threads, Terminal terminal)
{
    private static string Build =>
        $"{typeof(QuadraticRatio).Module.ModuleVersionId} {typeof(CatalogRun).Module.ModuleVersionId}";

    /// <summary>Returns the exit code.</summary>
    public int WriteTo(string path, OutputFormat format)
    {
        using Journal journal = Journal.Open(path);
        using var destination = new Destination(format, AtomicFile.Create(path, temporaryTag: "partial"));
        var layout = new RatioLayout(plan.Options, plan.Describe);
        var shortfalls = new Shortfalls(terminal);
        var leftOut = new LeftOut();
        try
        {
            using RowWriter writer = layout.Open(destination);
            foreach (JobResult result in Results(journal))
            {
                leftOut.Count(result);
                foreach (Attempt attempt in result.Attempts)
                {
                    shortfalls.Note(attempt);
                    if (attempt is RatioRow row)
                    {
                        layout.Write(writer, row);
                    }
                }
            }

            writer.Complete(leftOut.ToTrailer);
        }
        catch (OperationCanceledException)
        {
            terminal.Message($"Interrupted. The same command resumes from '{journal.Path}'.");
            return ExitCode.Interrupted;
        }

        destination.Commit();
        journal.Finish();
        terminal.Message($"Wrote {shortfalls.Written} rows to '{path}'.");
        leftOut.Report(terminal.Message);
        return shortfalls.Conclude();
    }

    private IEnumerable<JobResult> Results(Journal journal)
    {
        (long jobsDone, long channelsDone) = (0, 0);

        // The journal comes first in the Zip, so that it is read to its end even when no job is left.
        foreach ((byte[] record, CatalogJob job) in journal.Replay(plan.Arguments, Build).Zip(plan.Jobs()))
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            (jobsDone, channelsDone) = (jobsDone + 1, channelsDone + job.Pair.ChildCount);
            yield return JournalRecord.Decode(job, record);
        }

        if (jobsDone > 0)
        {
            terminal.Message($"Resuming from '{journal.Path}': {channelsDone} of {plan.Channels} channels are done.");
        }

        using var progress = new ProgressLine(terminal, "Channels", plan.Channels, channelsDone);
        foreach (JobResult result in OrderedParallel.Map(plan.Jobs(jobsDone), Solve, threads, terminal.Cancellation))
        {
            journal.Append(JournalRecord.Encode(result));
            progress.Advance(result.Job.Pair.ChildCount);
            yield return result;
        }
    }

    private JobResult Solve(CatalogJob job) => job.Solve(plan.Options, terminal.Cancellation);
}
