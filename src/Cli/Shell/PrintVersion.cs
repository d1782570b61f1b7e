using System.CommandLine;
using System.CommandLine.Invocation;
using QnmVerify.Data;

namespace QnmVerify.Cli;

/// <summary>The action of <c>--version</c>.</summary>
internal sealed class PrintVersion : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        parseResult.InvocationConfiguration.Output.WriteLine(Product.Version);
        return ExitCode.Success;
    }
}
