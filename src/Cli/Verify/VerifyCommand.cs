using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Files;
using QnmVerify.Oracles;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify verify</c>: runs the named checks and shows the ledger.</summary>
internal static class VerifyCommand
{
    public static Command Create(Terminal terminal) => Create(terminal, CheckRegistry.All);

    /// <summary>The command for any list of checks, so that tests can give it one that fails.</summary>
    public static Command Create(Terminal terminal, IReadOnlyList<Check> registry)
    {
        var command = new ToolCommand(
            "verify",
            "Hold every stage of the solver against an independent route, and against published values.",
            "verify",
            "verify --list",
            "verify --only orthogonality toy-model",
            "verify --thorough --seed 7 --format junit",
            "verify --report verify.html");
        var options = new VerifyOptions(command);
        command.SetAction(parsed => Run(options.Read(parsed, registry), terminal));
        return command;
    }

    private static int Run(VerifyRequest request, Terminal terminal)
    {
        if (request.ListOnly)
        {
            terminal.Out.Write(request.Format == VerifyFormat.Json
                ? VerifyJson.List(request.Checks)
                : VerifyTable.List(request.Checks));
            return ExitCode.Success;
        }

        using AtomicFile? report = request.ReportPath is null ? null : AtomicFile.Create(request.ReportPath);
        IReadOnlyList<CheckResult> results;
        using (var progress = new VerifyProgress(terminal, request.Settings.Thorough))
        {
            results = CheckRunner.Run(request.Checks, request.Settings, progress.Report, terminal.Cancellation);
        }

        if (results.Count == 0)
        {
            throw new InputException($"{request.Checks[0].Name} has no case {request.Settings.CaseNumber}.");
        }

        var run = new VerifyRun(request.Settings, results);
        report?.Text.Write(VerifyPage.Render(run));
        report?.Commit();
        terminal.Out.Write(request.Format switch
        {
            VerifyFormat.Json => VerifyJson.Render(run),
            VerifyFormat.JUnit => VerifyJUnit.Render(run),
            _ => VerifyTable.Render(run),
        });
        return run.Passed ? ExitCode.Success : ExitCode.Failed;
    }
}
