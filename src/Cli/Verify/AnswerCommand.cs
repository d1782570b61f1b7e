using System.CommandLine;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Subjects.Protocol;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify answer</c>: our solver at the other end of the protocol of <c>verify --solver</c>.</summary>
internal static class AnswerCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "answer",
            "Answer each question on standard input, as a solver does for verify --solver.",
            "answer < questions.jsonl",
            "verify --solver \"qnmverify answer\"");
        command.SetAction(_ => Run(terminal));
        return command;
    }

    private static int Run(Terminal terminal)
    {
        var solver = new OurSolver();
        using var input = new StreamReader(Console.OpenStandardInput());

        // A read cannot be cancelled, so it waits on another thread.
        while (Task.Run(input.ReadLine).WaitAsync(terminal.Cancellation).GetAwaiter().GetResult() is { } line)
        {
            terminal.Out.WriteLine(Respondent.Answer(solver, line));
            terminal.Out.Flush();
        }

        return ExitCode.Success;
    }
}
