using System.Runtime.ExceptionServices;

namespace QnmVerify.Solver.Ringdown;

/// <summary>Independent jobs on threads that have all ended when the call returns.</summary>
internal static class JoinedThreads
{
    /// <summary>The result of each job. If any throw, the exception is that of the first in order.</summary>
    public static T[] Map<T>(int count, int threads, Func<int, T> job)
    {
        var results = new T[count];
        var failures = new Exception?[count];
        int taken = -1;
        void Work()
        {
            for (int index; (index = Interlocked.Increment(ref taken)) < count;)
            {
                try
                {
                    results[index] = job(index);
                }
                catch (Exception failure)
                {
                    failures[index] = failure;
                    Interlocked.Exchange(ref taken, count);
                }
            }
        }

        Thread[] others =
            [.. Enumerable.Range(0, Math.Max(0, Math.Min(threads, count) - 1)).Select(_ => new Thread(Work))];
        Array.ForEach(others, thread => thread.Start());
        Work();
        Array.ForEach(others, thread => thread.Join());
        if (Array.Find(failures, failure => failure is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }

        return results;
    }
}
