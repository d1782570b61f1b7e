using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>Writes one catalogue: first what its journal already holds, then the rest as it is computed.</summary>
internal sealed class CatalogRun(
    CatalogPlan plan, int threads, CatalogProgress progress, CancellationToken cancellation)
{
    private static string Build => $"{Product.Version} "
        + $"{typeof(QuadraticRatio).Module.ModuleVersionId} {typeof(CatalogRun).Module.ModuleVersionId}";

    public CatalogSummary WriteTo(string path, OutputFormat format)
    {
        using Journal journal = Journal.Open(path);
        using var destination = new Destination(format, AtomicFile.Create(path, temporaryTag: "partial"));
        try
        {
            CatalogSummary summary = new CatalogWriter(plan, progress.Tell).Write(Results(journal), destination, path);
            journal.Finish();
            return summary;
        }
        catch (OperationCanceledException stopped)
        {
            throw new ResumableInterruption(journal.Path, stopped);
        }
    }

    private IEnumerable<JobResult> Results(Journal journal)
    {
        (long jobsDone, long channelsDone) = (0, 0);
        // The journal comes first in the Zip, so that it is read to its end even when no job is left.
        foreach ((byte[] record, CatalogJob job) in journal.Replay(plan.Arguments, Build).Zip(plan.Jobs()))
        {
            cancellation.ThrowIfCancellationRequested();
            (jobsDone, channelsDone) = (jobsDone + 1, channelsDone + job.Pair.ChildCount);
            yield return JournalRecord.Decode(job, record);
        }

        if (jobsDone > 0)
        {
            progress.Tell($"Resuming from '{journal.Path}': {channelsDone} of {plan.Channels} channels are done.");
        }

        progress.Channels?.Invoke(channelsDone, plan.Channels);
        foreach (JobResult result in OrderedParallel.Map(plan.Jobs(jobsDone), Solve, threads, cancellation))
        {
            journal.Append(JournalRecord.Encode(result));
            channelsDone += result.Job.Pair.ChildCount;
            progress.Channels?.Invoke(channelsDone, plan.Channels);
            yield return result;
        }
    }

    private JobResult Solve(CatalogJob job) => job.Solve(plan.Options, cancellation);
}

/// <summary>A cancelled catalogue, whose journal keeps what was done.</summary>
internal sealed class ResumableInterruption(string journal, OperationCanceledException cause)
    : OperationCanceledException(
        $"Interrupted. The same command resumes from '{journal}'.", cause, cause.CancellationToken);
