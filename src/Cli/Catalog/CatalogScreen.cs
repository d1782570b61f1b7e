using QnmVerify.Data;

namespace QnmVerify.Cli;

/// <summary>Shows a catalogue's messages and progress while it is written.</summary>
internal static class CatalogScreen
{
    /// <summary>Returns the exit code.</summary>
    public static int Follow(Terminal terminal, Func<CatalogProgress, CatalogSummary> write)
    {
        ProgressLine? line = null;
        long shown = 0;
        try
        {
            CatalogSummary summary = write(new CatalogProgress { Message = terminal.Message, Channels = Show });
            return summary.IsComplete ? ExitCode.Success : ExitCode.ToleranceMissed;
        }
        finally
        {
            line?.Dispose();
        }

        void Show(long done, long total)
        {
            line?.Advance(done - shown);
            line ??= new ProgressLine(terminal, "Channels", total, done);
            shown = done;
        }
    }
}
