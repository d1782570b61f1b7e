namespace QnmVerify.Bench;

/// <summary>The product as users install it. The rows of whatever is null have no verdict.</summary>
/// <param name="NuGetTool">The command that <c>dotnet tool install</c> made.</param>
/// <param name="WheelCommand">The command that the wheel installed.</param>
/// <param name="WheelPython">The Python into which the wheel is installed.</param>
internal sealed record Packages(string? NuGetTool, string? WheelCommand, string? WheelPython)
{
    // Two runs of one program differ by about this much.
    private const double AsFast = 0.95;

    private const string PythonSweep = """
        import timeit, numpy, qnmverify
        spins = numpy.linspace(0, 0.99, 9901)
        sweep = lambda: qnmverify.ratio("220", "220", spins, threads=1)
        print(min(timeit.repeat(sweep, number=1, repeat=5)) / spins.size)
        """;

    /// <param name="release">The release's own Release build.</param>
    /// <param name="secondsPerRatio">What a ratio takes on the command line.</param>
    public void Rows(Tool release, double secondsPerRatio)
    {
        StartUp("The Release build's", Tool.Ours.Program, $"{ReleaseBuild.Commit}'s", release);
        StartUp("The NuGet tool's", NuGetTool, "the Release build's", Tool.Ours);
        StartUp("The wheel's", WheelCommand, "the Release build's", Tool.Ours);

        double python = WheelPython is null ? double.NaN : ProcessRun.Successful(WheelPython, "-c", PythonSweep).Number;
        double ratio = python / secondsPerRatio;
        const string Work = "A ratio through Python, beside the command line's";
        Table.Row(Work, Table.Time(python), Table.Time(secondsPerRatio), ratio, "≤ 1.1", ratio <= 1.1);
    }

    private static void StartUp(string whose, string? program, string beside, Tool baseline)
    {
        double[] seconds = program is null
            ? [double.NaN, double.NaN]
            : Timing.Fastest(new Tool(program).OneMode, baseline.OneMode);
        Table.Faster($"{whose} `mode 220 --spin 0.7`, beside {beside}", seconds[0], seconds[1], AsFast);
    }
}
