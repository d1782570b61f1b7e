using System.Diagnostics;
using System.Reflection;

namespace QnmVerify.Bench;

/// <summary>What one run of another program took and printed.</summary>
internal sealed record ProcessRun(int ExitCode, string Output, double Seconds, double PeakMegabytes)
{
    /// <summary>The folder of this project's sources.</summary>
    public static string BenchFolder { get; } = typeof(ProcessRun).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "BenchFolder").Value!;

    private static string Tool => Path.Combine(BenchFolder, "../src/Cli/bin/Release/net10.0/qnmverify");

    /// <summary>Runs the tool's Release build, which must succeed.</summary>
    public static ProcessRun OfTool(string arguments, params string[] more) =>
        Of(Tool, [.. arguments.Split(' '), .. more]) is { ExitCode: 0 } run
            ? run
            : throw new InvalidOperationException($"'qnmverify {arguments}' failed.");

    public static ProcessRun Of(string program, params string[] arguments)
    {
        var start =
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        process.BeginErrorReadLine();
        long peak = 0;
        while (!process.WaitForExit(200))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return new ProcessRun(process.ExitCode, output.Result, seconds, peak / 1e6);
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It ended since the last look.
            return 0;
        }
    }
}
