namespace QnmVerify.Bench;

/// <summary>One build of the command <c>qnmverify</c>.</summary>
internal sealed record Tool(string Program)
{
    /// <summary>The Release build of these sources.</summary>
    public static Tool Ours { get; } = BuiltIn(ProcessRun.Repository);

    public static Tool BuiltIn(string checkout) =>
        new(Path.GetFullPath(Path.Combine(checkout, "src/Cli/bin/Release/net10.0/qnmverify")));

    /// <summary>Runs a command, which must succeed.</summary>
    public ProcessRun Run(string arguments, params string[] more) =>
        ProcessRun.Successful(Program, [.. arguments.Split(' '), .. more]);

    /// <summary>The shortest useful command, which is nearly all start-up.</summary>
    public ProcessRun OneMode() => Run("mode 220 --spin 0.7");
}
