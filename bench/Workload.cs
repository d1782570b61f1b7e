namespace QnmVerify.Bench;

/// <summary>
/// The sweeps that are timed, from a = 0 to 0.99. No spin comes twice, so nothing is served from the solver's cache of
/// parents.
/// </summary>
internal static class Workload
{
    /// <summary>About as many points as the peer's own sweep takes.</summary>
    public const int Points = 250;

    private static int sweeps;

    public static Channel Channel { get; } = new(new ModeId(2, 2, 0), new ModeId(2, 2, 0));

    /// <summary>The seconds for each point, of each function of the spin.</summary>
    public static double[] SecondsPerPoint(int points, params Func<double, object>[] solvers) => Array.ConvertAll(
        Timing.Fastest([.. solvers.Select(solve => (Func<object>)(() => Sweep(points, solve)))]),
        seconds => seconds / points);

    /// <summary>The bytes allocated for each point, once warm, with the turnover of the cache of parents.</summary>
    public static double BytesPerPoint(Func<double, object> solve)
    {
        const int Many = 2048;
        Sweep(Points, solve);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Sweep(Many, solve);
        return (double)(GC.GetAllocatedBytesForCurrentThread() - before) / Many;
    }

    /// <summary>A spin near this one that has not been used.</summary>
    public static Spin Fresh(double a) => new(a + 1e-14 * ++sweeps);

    private static object Sweep(int points, Func<double, object> solve)
    {
        object last = points;
        for (int i = 0; i < points; i++)
        {
            last = solve(Fresh(0.99 * i / (points - 1)).Value);
        }

        return last;
    }
}
