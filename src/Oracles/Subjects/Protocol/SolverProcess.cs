using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>
/// A subject that is a program, which is started once. Disposing of it ends the program and all its children.
/// </summary>
internal sealed class SolverProcess : LineSubject, IDisposable
{
    private const int MaxAnswerLength = 1 << 22;
    private const int MaxErrorLength = 400;
    private const int ErrorLines = 12;

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly Process process;
    private readonly TimeSpan timeLimit;
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenSource ended = new();
    private readonly BlockingCollection<string> lines = new(boundedCapacity: 4);
    private readonly ConcurrentQueue<string> errors = new();
    private readonly OutputLines output;
    private readonly OutputLines errorOutput;
    private readonly Task errorReader;

    /// <exception cref="OutsideDomainException">The command cannot be split into words.</exception>
    /// <exception cref="IOException">The program cannot be started.</exception>
    public SolverProcess(string command, TimeSpan timeLimit, CancellationToken cancellation)
    {
        (this.timeLimit, this.cancellation) = (timeLimit, cancellation);
        process = StartOnOwnThread(CommandWords.Split(command), ended.Token);
        output = new OutputLines(process.StandardOutput.BaseStream, MaxAnswerLength);
        errorOutput = new OutputLines(process.StandardError.BaseStream, MaxErrorLength);
        errorReader = InBackground(() => errorOutput.Read(KeepError));
        InBackground(() =>
        {
            output.Read(line => lines.Add(line, ended.Token));
            lines.CompleteAdding();
        });
    }

    public override IReadOnlyList<string> ErrorOutput()
    {
        // Error output travels apart from the answer, and may be a moment behind it.
        errorReader.Wait(ended.IsCancellationRequested ? Grace : Glance / 10, CancellationToken.None);
        return [.. errors.Append(errorOutput.Unfinished).Where(line => line.Length > 0).Select(PlainText.Of)];
    }

    /// <summary>Closes the program's input, gives it a moment to finish, and ends whatever is left.</summary>
    public void Dispose()
    {
        if (!ended.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            InBackground(process.StandardInput.BaseStream.Dispose);
            process.WaitForExit(Grace);
        }

        End();
        process.Dispose();
    }

    protected override string Exchange(string question)
    {
        if (lines.TryTake(out string? stray))
        {
            throw Stopped($"had printed a line that answers no question: '{PlainText.Start(stray)}'");
        }

        // A program that does not read would block a long write. A failed one shows below, as its exit.
        _ = Task.Run(() => Send(question), CancellationToken.None);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < timeLimit;)
        {
            // A child of the program may hold its output open, so the end of the output is not enough to go by.
            bool isGone = lines.IsCompleted || process.HasExited;
            if (lines.TryTake(out string? line, (int)(isGone ? Grace : Glance).TotalMilliseconds, cancellation))
            {
                return line;
            }

            if (isGone)
            {
                throw Stopped(process.WaitForExit(Grace)
                    ? Invariant($"exited with code {process.ExitCode}")
                    : "closed its output");
            }
        }

        throw Stopped(Invariant($"gave no answer within {timeLimit.TotalSeconds} s, and was stopped")
            + (output.Unfinished is { Length: > 0 } part
                ? $" (it had printed '{PlainText.Start(part)}' with no end of line)"
                : " (is its output flushed after each line?)"));
    }

    private static Task InBackground(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static Process StartOnOwnThread(List<string> words, CancellationToken until)
    {
        var started = new TaskCompletionSource<Process>();
        InBackground(() =>
        {
            try
            {
                started.SetResult(ProcessFamily.Start(words));
                until.WaitHandle.WaitOne();
            }
            catch (Exception error)
            {
                started.TrySetException(error);
            }
        });
        return started.Task.GetAwaiter().GetResult();
    }

    private void Send(string question)
    {
        process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(question + "\n"));
        process.StandardInput.BaseStream.Flush();
    }

    private void KeepError(string line)
    {
        if (line != errors.LastOrDefault())
        {
            errors.Enqueue(line);
        }

        if (errors.Count > ErrorLines)
        {
            errors.TryDequeue(out _);
        }
    }

    private SubjectException Stopped(string what)
    {
        End();
        return new SubjectException(what) { IsFatal = true };
    }

    private void End()
    {
        if (!ended.IsCancellationRequested)
        {
            ProcessFamily.End(process);
            process.WaitForExit(Grace);
            ended.Cancel();
        }
    }
}
