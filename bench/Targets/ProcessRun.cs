using System.Diagnostics;
using System.Globalization;
using System.Reflection;

namespace QnmVerify.Bench;

/// <summary>What one run of another program took and printed.</summary>
internal sealed record ProcessRun(int ExitCode, string Output, string Errors, double Seconds, double PeakMegabytes)
{
    /// <summary>The checkout from which this program was built.</summary>
    public static string Repository { get; } = typeof(ProcessRun).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "Repository").Value!;

    /// <summary>The output, if that is one number.</summary>
    public double Number => double.Parse(Output, CultureInfo.InvariantCulture);

    /// <summary>Runs a program that must succeed.</summary>
    public static ProcessRun Successful(string program, params string[] arguments)
    {
        ProcessRun run = Of(program, arguments);
        return run.ExitCode == 0 ? run : throw new InvalidOperationException(
            $"'{program} {string.Join(' ', arguments)}' failed: {(run.Errors.Length > 0 ? run.Errors : run.Output)}");
    }

    public static ProcessRun Of(string program, params string[] arguments)
    {
        var start =
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(200))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return new ProcessRun(process.ExitCode, output.Result, errors.Result, seconds, peak / 1e6);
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
