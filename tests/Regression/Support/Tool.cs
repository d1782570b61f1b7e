using QnmVerify.Cli;

namespace QnmVerify.Tests.Regression;

/// <summary>What a run of the tool printed, and how it ended.</summary>
internal sealed record ToolRun(int ExitCode, string Out, string Error)
{
    public string[] Lines => Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Standard output as CSV with no quoted cells: each row's cells by column name.</summary>
    public List<Dictionary<string, string>> CsvRows =>
        [.. Lines.Skip(1).Select(line => Lines[0].Split(',').Zip(line.Split(',')).ToDictionary())];
}

/// <summary>Runs the tool inside the test's process.</summary>
internal static class Tool
{
    public static ToolRun Run(params string[] args) => Run(args, CancellationToken.None);

    public static ToolRun Run(string[] args, CancellationToken cancellation)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int exitCode = Program.Run(args, new Terminal(output, error) { Cancellation = cancellation });
        return new ToolRun(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>
    /// Runs a command line split at its spaces, followed by arguments that may hold spaces, such as paths.
    /// </summary>
    public static ToolRun RunLine(string line, params string[] more) => Run([.. line.Split(' '), .. more]);
}
