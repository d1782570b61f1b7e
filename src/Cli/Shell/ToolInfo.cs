using System.CommandLine;
using System.CommandLine.Invocation;

namespace QnmVerify.Cli;

/// <summary>The tool's name and version, as messages and files give them.</summary>
internal static class ToolInfo
{
    public const string Name = "qnmverify";

    public static string Version => typeof(ToolInfo).Assembly.GetName().Version!.ToString(3);

    /// <summary>The action of <c>--version</c>.</summary>
    public sealed class PrintVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(Version);
            return ExitCode.Success;
        }
    }
}
