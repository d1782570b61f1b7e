using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;

namespace QnmVerify.Cli;

/// <summary>
/// Runs <c>mode</c> and <c>ratio</c>: computes rows in parallel and writes them in order as they come.
/// </summary>
/// <param name="Jobs">How many independent pieces of work there are.</param>
/// <param name="Solve">Computes the rows of the job with this index.</param>
internal sealed record Sweep(int Jobs, Func<int, Attempt[]> Solve)
{
    /// <summary>Returns the exit code. If no row can be computed, nothing is written and no file is replaced.</summary>
    public int Run<TRow>(Layout<TRow> layout, Destination destination, int threads, Terminal terminal)
        where TRow : ComputedRow
    {
        var shortfalls = new Shortfalls(terminal.Message);
        RowWriter? writer = null;
        try
        {
            using var progress = new ProgressLine(terminal, "Computing", Jobs);
            foreach (Attempt[] attempts in SolveAll(threads, terminal.Cancellation))
            {
                foreach (Attempt attempt in attempts)
                {
                    if (attempt is TRow row)
                    {
                        layout.Write(writer ??= layout.Open(destination), row);
                    }

                    shortfalls.Note(attempt);
                }

                // Rows that scroll by are their own progress.
                progress.Advance(destination.IsScreen ? 0 : 1);
            }

            if (writer is not null)
            {
                writer.Complete();
                destination.Commit();
            }
        }
        finally
        {
            writer?.Dispose();
        }

        shortfalls.SumUp();
        return shortfalls.Lost + shortfalls.Missed == 0 ? ExitCode.Success
            : shortfalls.AllWereRefused ? ExitCode.BadInput
            : ExitCode.ToleranceMissed;
    }

    private IEnumerable<Attempt[]> SolveAll(int threads, CancellationToken cancellation) => Jobs == 1
        ? new[] { Solve(0) }
        : OrderedParallel.Map(Indices(), Solve, Math.Min(threads, Jobs), cancellation);

    private IEnumerable<int> Indices()
    {
        for (int index = 0; index < Jobs; index++)
        {
            yield return index;
        }
    }
}
