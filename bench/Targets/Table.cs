namespace QnmVerify.Bench;

/// <summary>The rows of the table of targets. A measure that is NaN was not taken, and has no verdict.</summary>
internal static class Table
{
    public static void Start() =>
        Console.WriteLine("| Work | Ours | Baseline | Ratio | Target | Verdict |\n|---|---|---|---|---|---|");

    /// <summary>Our seconds must be the baseline's over the target, or less.</summary>
    public static void Faster(string work, double ours, double baseline, double target) =>
        Row(work, Time(ours), Time(baseline), baseline / ours, $"≥ {target}", baseline / ours >= target);

    /// <summary>Our peak memory may be the baseline's times the limit.</summary>
    public static void Smaller(string work, ProcessRun ours, ProcessRun baseline, double limit)
    {
        double ratio = ours.PeakMegabytes / baseline.PeakMegabytes;
        Row(work, $"{ours.PeakMegabytes:0} MB", $"{baseline.PeakMegabytes:0} MB", ratio, $"≤ {limit}", ratio <= limit);
    }

    /// <summary>A row that only informs.</summary>
    public static void Note(string work, double ours, double baseline) =>
        Console.WriteLine($"| {work} | {Time(ours)} | {Time(baseline)} | {baseline / ours:G3} | | |");

    public static void Row(string work, string ours, string baseline, double ratio, string target, bool met) =>
        Console.WriteLine(double.IsNaN(ratio)
            ? $"| {work} | {ours} | {baseline} | | {target} | not measured |"
            : $"| {work} | {ours} | {baseline} | {ratio:G3} | {target} | {(met ? "met" : "missed")} |");

    public static string Time(double seconds) => seconds switch
    {
        double.NaN => "",
        < 0.9995e-3 => $"{seconds * 1e6:G3} µs",
        < 0.9995 => $"{seconds * 1e3:G3} ms",
        _ => $"{seconds:G3} s",
    };
}
