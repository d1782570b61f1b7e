using QnmVerify.Data.Files;

namespace QnmVerify.Cli;

/// <summary>Connects a <see cref="Terminal"/> to the process's own streams.</summary>
internal static class StandardStreams
{
    public static Terminal Open(CancellationToken cancellation)
    {
        bool outIsScreen = !Console.IsOutputRedirected, isWindows = OperatingSystem.IsWindows();
        Stream output = isWindows ? Console.OpenStandardOutput() : new DescriptorStream(1, "standard output");
        Stream error = isWindows ? Console.OpenStandardError() : new DescriptorStream(2, "standard error");
        return new Terminal(Utf8Text.CreateWriter(output, outIsScreen), Utf8Text.CreateWriter(error, autoFlush: true))
        {
            OutIsScreen = outIsScreen,
            ErrorIsScreen = !Console.IsErrorRedirected,
            Cancellation = cancellation,
        };
    }
}
