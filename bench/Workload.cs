namespace QnmVerify.Bench;

/// <summary>
/// The sweeps that are timed. No spin comes twice, so nothing is served from the solver's cache of parents.
/// </summary>
internal static class Workload
{
    /// <summary>About as many points as the peer's own sweep takes.</summary>
    public const int Points = 250;

    private static int sweeps;

    public static Channel Channel { get; } = new(new ModeId(2, 2, 0), new ModeId(2, 2, 0));

    /// <summary>The seconds for each point of a sweep from a = 0 to 0.99.</summary>
    public static double SecondsPerPoint(int points, Func<Spin, Complex> solve) => Timing.Fastest(() =>
    {
        Complex sum = 0;
        for (int i = 0; i < points; i++)
        {
            sum += solve(Fresh(0.99 * i / (points - 1)));
        }

        return sum;
    }) / points;

    /// <summary>A spin near this one that has not been used.</summary>
    public static Spin Fresh(double a) => new(a - 1e-14 * ++sweeps);
}
