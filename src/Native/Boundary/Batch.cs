using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary>One calculation for each spin. As in a sweep, an entry without a value does not lose the rest.</summary>
internal sealed unsafe class Batch
{
    public static readonly Complex Missing = new(double.NaN, double.NaN);

    private readonly double* spins;
    private readonly int count;
    private readonly Lock gate = new();
    private (int Index, string? Cause) firstLost = (int.MaxValue, null);

    /// <summary>Refuses a bad spin before any work is done.</summary>
    public Batch(double* spins, long count)
    {
        foreach (double spin in Arguments.Span(spins, count, nameof(spins)))
        {
            _ = new Spin(spin);
        }

        this.spins = spins;
        this.count = (int)count;
    }

    /// <summary>Computes a quantity of one mode, which is solved once for a run of equal spins.</summary>
    public void Run(
        ModeId id, Action<int, QuasinormalMode> compute, Action<int> blank, int threads, CancellationToken cancellation)
    {
        Run(32, NewWorker, blank, threads, cancellation);

        Action<int, Spin> NewWorker()
        {
            QuasinormalMode? last = null;
            return (i, spin) =>
                compute(i, last = last?.Spin == spin ? last : QuasinormalMode.Solve(id, spin, cancellation));
        }
    }

    /// <summary>Computes every entry, and then throws the cause of the first that has no value.</summary>
    /// <param name="block">How many entries are worth handing to a thread.</param>
    /// <param name="newWorker">Makes the calculation for one thread.</param>
    /// <param name="blank">Marks an entry as without a value.</param>
    /// <param name="threads">The most threads, or 0 for one on each core.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    public void Run(
        int block, Func<Action<int, Spin>> newWorker, Action<int> blank, int threads, CancellationToken cancellation)
    {
        long taken = 0;
        threads = (int)Math.Min(Arguments.Threads(threads), (count + block - 1L) / block);
        if (threads > 1)
        {
            Parallel.For(0, threads, _ => Work());
        }
        else
        {
            Work();
        }

        if (firstLost.Cause is { } cause)
        {
            throw new ConvergenceException(cause);
        }

        void Work()
        {
            Action<int, Spin> compute = newWorker();
            for (long start; (start = Interlocked.Add(ref taken, block) - block) < count;)
            {
                for (int i = (int)start; i < Math.Min(start + block, count); i++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    try
                    {
                        compute(i, new Spin(spins[i]));
                    }
                    catch (Exception failure) when (LostRow.IsCausedBy(failure))
                    {
                        blank(i);
                        NoteLost(i, failure.Message);
                    }
                }
            }
        }
    }

    private void NoteLost(int index, string cause)
    {
        lock (gate)
        {
            firstLost = index < firstLost.Index ? (index, cause) : firstLost;
        }
    }
}
