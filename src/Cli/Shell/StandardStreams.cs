using QnmVerify.Data.Files;

namespace QnmVerify.Cli;

/// <summary>Connects a <see cref="Terminal"/> to the process's own streams.</summary>
internal static class StandardStreams
{
    public static Terminal Open(CancellationToken cancellation)
    {
        bool outIsScreen = !Console.IsOutputRedirected;
        return new Terminal(
            Utf8Text.CreateWriter(outIsScreen ? Console.OpenStandardOutput() : new RedirectedOutput(), outIsScreen),
            Utf8Text.CreateWriter(Console.OpenStandardError(), autoFlush: true))
        {
            OutIsScreen = outIsScreen,
            ErrorIsScreen = !Console.IsErrorRedirected,
            Cancellation = cancellation,
        };
    }
}
