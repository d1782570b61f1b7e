namespace QnmVerify.Cli;

/// <summary>
/// Progress of a run: a moving line on a screen, and for a thorough run in a log, a line for each tenth.
/// </summary>
internal sealed class VerifyProgress(Terminal terminal, bool thorough) : IDisposable
{
    private readonly Lock gate = new();
    private ProgressLine? line;
    private int tenthsLogged;

    public void Report(int done, int total)
    {
        lock (gate)
        {
            line ??= new ProgressLine(terminal, "cases", total);
            line.Advance();
            if (thorough && !terminal.ErrorIsScreen && 10 * done / total > tenthsLogged)
            {
                tenthsLogged = 10 * done / total;
                terminal.Message($"{done} of {total} cases done.");
            }
        }
    }

    public void Dispose() => line?.Dispose();
}
