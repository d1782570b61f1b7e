using System.Text;

namespace QnmVerify.Cli;

/// <summary>Connects a <see cref="Terminal"/> to the process's own streams.</summary>
internal static class StandardStreams
{
    public static Terminal Open(CancellationToken cancellation)
    {
        bool outIsScreen = !Console.IsOutputRedirected;
        return new Terminal(
            CreateWriter(outIsScreen ? Console.OpenStandardOutput() : new RedirectedOutput(), autoFlush: outIsScreen),
            CreateWriter(Console.OpenStandardError(), autoFlush: true))
        {
            OutIsScreen = outIsScreen,
            ErrorIsScreen = !Console.IsErrorRedirected,
            Cancellation = cancellation,
        };
    }

    /// <summary>UTF-8 with no byte-order mark and line feeds, so that output is the same on every system.</summary>
    public static StreamWriter CreateWriter(Stream stream, bool autoFlush = false) =>
        new(stream, new UTF8Encoding(false), 8192, leaveOpen: true) { NewLine = "\n", AutoFlush = autoFlush };
}
