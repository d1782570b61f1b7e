using System.Runtime.InteropServices;
using QnmVerify.Data.Files;

namespace QnmVerify.Cli;

/// <summary>
/// Turns the signals that end a run into cancellation, so that files are left in order. If the run does not stop, as
/// when it waits for input, a second signal or a few seconds end it, still with no temporary file left.
/// </summary>
internal static class Interrupt
{
    private const PosixSignal CpuTimeLimit = (PosixSignal)24;
    private const PosixSignal FileSizeLimit = (PosixSignal)25;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    // Never disposed: the signal for a file-size limit can arrive after the failed write has been reported.
    private static readonly CancellationTokenSource Source = new();
    private static readonly List<PosixSignalRegistration> Registrations = [];

    /// <summary>Takes over the signals for the rest of the process.</summary>
    public static CancellationToken Listen()
    {
        foreach (PosixSignal signal in (PosixSignal[])
            [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT])
        {
            Registrations.Add(PosixSignalRegistration.Create(signal, Cancel));
        }

        if (!OperatingSystem.IsWindows())
        {
            Registrations.Add(PosixSignalRegistration.Create(CpuTimeLimit, Cancel));
            // The write then fails, and is reported like a full disk.
            Registrations.Add(PosixSignalRegistration.Create(FileSizeLimit, context => context.Cancel = true));
        }

        return Source.Token;
    }

    private static void EndNow()
    {
        AtomicFile.RemoveUnfinished();
        Environment.Exit(ExitCode.Interrupted);
    }

    private static void Cancel(PosixSignalContext context)
    {
        context.Cancel = true;
        if (!Source.IsCancellationRequested)
        {
            Task.Delay(Grace).ContinueWith(_ => EndNow(), TaskScheduler.Default);
            Source.Cancel();
        }
        else if (context.Signal is not (PosixSignal.SIGHUP or CpuTimeLimit))
        {
            EndNow();
        }
    }
}
