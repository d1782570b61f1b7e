using System.Reflection;
using QnmVerify.Data;
using QnmVerify.Data.Catalog;
using QnmVerify.Data.Files;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>What the user sees when a command throws: one line and an exit code, never a stack trace.</summary>
internal static class Failures
{
    public static int Report(Exception failure, Terminal terminal)
    {
        // The HDF5 library calls by reflection, which wraps a failed read.
        while (failure is AggregateException or TargetInvocationException && failure.InnerException is { } inner)
        {
            failure = inner;
        }

        (int exitCode, string? message) = failure switch
        {
            ClosedPipeException => (ExitCode.ClosedPipe, null),
            ResumableInterruption => (ExitCode.Interrupted, failure.Message),
            OperationCanceledException => (ExitCode.Interrupted, "Interrupted."),
            InputException or OutsideDomainException => (ExitCode.BadInput, failure.Message),
            IOException or UnauthorizedAccessException => (ExitCode.BadInput, failure.Message),
            ConvergenceException => (ExitCode.ToleranceMissed, failure.Message),
            _ => (ExitCode.InternalError, $"Please report this bug. {failure.GetType().Name}: {failure.Message}"),
        };

        // Either stream may be the very thing that failed; the exit code must still get out.
        IgnoringStreamFailure(terminal.Out.Flush);
        if (message is not null)
        {
            IgnoringStreamFailure(() => terminal.Message(message));
        }

        return exitCode;
    }

    private static void IgnoringStreamFailure(Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or InputException)
        {
        }
    }
}
