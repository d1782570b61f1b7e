using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace QnmVerify.Data.Sweeps;

/// <summary>A parallel map that streams its results in order, in bounded memory.</summary>
/// <remarks>
/// Items here take from microseconds to seconds. PLINQ's ordered merge has no bound on what it holds back behind a slow
/// item, and a task for each item costs too much for the quick ones, so workers size their batches by the clock.
/// </remarks>
internal static class OrderedParallel
{
    /// <summary>
    /// Yields <paramref name="map"/> of each item, in the order of <paramref name="source"/>. An exception from either
    /// is thrown at its place in that order. With one thread, everything runs on the caller's.
    /// </summary>
    public static IEnumerable<TOut> Map<TIn, TOut>(
        IEnumerable<TIn> source, Func<TIn, TOut> map, int threads, CancellationToken cancellation)
    {
        if (threads <= 1)
        {
            foreach (TIn item in source)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return map(item);
            }

            yield break;
        }

        using var pipeline = new Pipeline<TIn, TOut>(source.GetEnumerator(), map, threads, cancellation);
        while (pipeline.TakeNext() is { } batch)
        {
            foreach (TOut result in batch.Results)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return result;
            }

            batch.Failure?.Throw();
        }

        cancellation.ThrowIfCancellationRequested();
    }

    private sealed class Batch<TIn, TOut>
    {
        public List<TIn> Items { get; } = [];

        public List<TOut> Results { get; } = [];

        public ExceptionDispatchInfo? Failure { get; set; }

        public bool IsDone { get; set; }
    }

    private sealed class Pipeline<TIn, TOut> : IDisposable
    {
        private const int MaxBatch = 256;
        private const int ItemsAheadPerThread = 4096;
        private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(25);

        private readonly IEnumerator<TIn> source;
        private readonly Func<TIn, TOut> map;
        private readonly CancellationToken cancellation;
        private readonly CancellationTokenRegistration registration;
        private readonly Queue<Batch<TIn, TOut>> pending = new();
        private readonly Lock sourceLock = new();
        private int room;
        private bool exhausted;
        private volatile bool stopped;

        public Pipeline(IEnumerator<TIn> source, Func<TIn, TOut> map, int threads, CancellationToken cancellation)
        {
            (this.source, this.map, this.cancellation) = (source, map, cancellation);
            room = ItemsAheadPerThread * Math.Min(threads, 16);
            registration = cancellation.Register(Stop);
            for (int i = 0; i < threads; i++)
            {
                new Thread(Work) { IsBackground = true }.Start();
            }
        }

        /// <summary>Waits for the oldest batch; null at the end.</summary>
        public Batch<TIn, TOut>? TakeNext()
        {
            lock (pending)
            {
                while (pending.TryPeek(out var oldest) ? !oldest.IsDone : !exhausted)
                {
                    cancellation.ThrowIfCancellationRequested();
                    Monitor.Wait(pending);
                }

                if (pending.TryDequeue(out var batch))
                {
                    room += batch.Items.Count;
                    Monitor.PulseAll(pending);
                }

                return batch;
            }
        }

        // Workers are not waited for: each ends after the item that it is on, which may take seconds.
        public void Dispose()
        {
            registration.Dispose();
            Stop();
            lock (sourceLock)
            {
                source.Dispose();
            }
        }

        private void Stop()
        {
            lock (pending)
            {
                stopped = true;
                Monitor.PulseAll(pending);
            }
        }

        private void Work()
        {
            int size = 1;
            while (Claim(size) is { } batch)
            {
                long start = Stopwatch.GetTimestamp();
                try
                {
                    for (int i = 0; i < batch.Items.Count && !stopped; i++)
                    {
                        batch.Results.Add(map(batch.Items[i]));
                    }
                }
                catch (Exception failure)
                {
                    batch.Failure = ExceptionDispatchInfo.Capture(failure);
                }

                double fit = size * (BatchTime / Stopwatch.GetElapsedTime(start));
                size = (int)Math.Clamp(fit, 1, Math.Min(2 * size, MaxBatch));
                lock (pending)
                {
                    batch.IsDone = !stopped;
                    Monitor.PulseAll(pending);
                }
            }
        }

        private Batch<TIn, TOut>? Claim(int size)
        {
            lock (sourceLock)
            {
                lock (pending)
                {
                    while (room <= 0 && !stopped && !exhausted)
                    {
                        Monitor.Wait(pending);
                    }

                    if (stopped || exhausted)
                    {
                        return null;
                    }
                }

                var batch = new Batch<TIn, TOut>();
                try
                {
                    while (batch.Items.Count < size && source.MoveNext())
                    {
                        batch.Items.Add(source.Current);
                    }
                }
                catch (Exception failure)
                {
                    batch.Failure = ExceptionDispatchInfo.Capture(failure);
                }

                lock (pending)
                {
                    exhausted = batch.Items.Count < size;
                    room -= batch.Items.Count;
                    pending.Enqueue(batch);
                }

                return batch;
            }
        }
    }
}
