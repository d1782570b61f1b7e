namespace QnmVerify.Mutation;

/// <summary>Decides whether a fault changes a result, by comparing many with those of the sound solver.</summary>
internal static class Survey
{
    /// <summary>The processor time that the sound solver needs for the probes of one comparison.</summary>
    public static readonly TimeSpan Budget = TimeSpan.FromSeconds(1.5);

    // A slower probe is left out.
    private static readonly TimeSpan SlowestProbe = TimeSpan.FromSeconds(0.4);

    /// <summary>Keeps each probe's results up to its first refusal, and what it cost.</summary>
    public static int Record(string path)
    {
        using var file = new BinaryWriter(File.Create(path));
        (int probes, int count) = (0, 0);
        foreach (Probe probe in Probes.All())
        {
            (List<Result> results, TimeSpan cost) = Run(probe);
            file.Write(cost.Ticks);
            file.Write(results.Count);
            foreach (Result result in results)
            {
                file.Write(result.Value.Real);
                file.Write(result.Value.Imaginary);
                file.Write(result.Tolerance);
            }

            (probes, count) = (probes + Math.Sign(results.Count), count + results.Count);
        }

        Console.WriteLine($"The survey has {count} results of {probes} calculations.");
        return 0;
    }

    /// <summary>Runs the probes that a fault could touch, and stops at the first result that has moved.</summary>
    /// <param name="path">The record.</param>
    /// <param name="stage">The fault's folder.</param>
    /// <param name="conditions">The names of the conditions of its region.</param>
    public static int Compare(string path, string stage, string[] conditions)
    {
        using var file = new BinaryReader(File.OpenRead(path));
        List<Condition> region = [.. Condition.All.Where(condition => conditions.Contains(condition.Name))];
        TimeSpan left = Budget;
        foreach (Probe probe in Probes.All())
        {
            var cost = TimeSpan.FromTicks(file.ReadInt64());
            List<(Complex Value, double Tolerance)> sound = [.. Enumerable.Range(0, file.ReadInt32())
                .Select(_ => (new Complex(file.ReadDouble(), file.ReadDouble()), file.ReadDouble()))];
            if (sound.Count == 0 || cost > left || !probe.Tests(stage, region))
            {
                continue;
            }

            left -= cost;
            if (Moved(probe, sound) is { } change)
            {
                Console.WriteLine($"{probe.Area} {string.Join(" x ", probe.Modes)} at a = {probe.Spin:G6}: {change}");
                return 1;
            }
        }

        return 0;
    }

    private static string? Moved(Probe probe, List<(Complex Value, double Tolerance)> sound)
    {
        try
        {
            return sound.Zip(probe.Run(default), (was, now) => (now.Name, Gap: (now.Value - was.Value).Magnitude, was))
                .Where(pair => !(pair.Gap <= pair.was.Tolerance) && Complex.IsFinite(pair.was.Value))
                .Select(pair => $"{pair.Name} moved by {pair.Gap:0.0e0}").FirstOrDefault();
        }
        catch (Exception error)
        {
            return error.GetType().Name;
        }
    }

    private static (List<Result>, TimeSpan) Run(Probe probe)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        TimeSpan Cost() => Environment.CpuUsage.TotalTime - start;
        using var stop = new CancellationTokenSource();
        using var watch = new Timer(_ => stop.CancelAfter(Cost() > SlowestProbe ? 0 : Timeout.Infinite), null, 50, 50);
        List<Result> results = [];
        try
        {
            foreach (Result result in probe.Run(stop.Token))
            {
                results.Add(result);
            }
        }
        catch (Exception refusal) when (refusal is OperationCanceledException or Solver.ConvergenceException
            or Solver.OutsideDomainException)
        {
            // What came before the refusal still serves.
        }

        using var ended = new ManualResetEvent(false);
        watch.Dispose(ended);
        ended.WaitOne();
        return (results, Cost());
    }
}
