using System.Runtime.InteropServices;

namespace QnmVerify.Cli;

/// <summary>Turns Ctrl+C and SIGTERM into cancellation, so that files are left in order. A second one kills.</summary>
internal sealed class Interrupt : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration interrupt;
    private readonly PosixSignalRegistration terminate;

    public Interrupt()
    {
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
    }

    public CancellationToken Token => source.Token;

    // The source stays undisposed: a signal may still be on its way to Cancel.
    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
    }

    private void Cancel(PosixSignalContext context)
    {
        context.Cancel = !source.IsCancellationRequested;
        source.Cancel();
    }
}
