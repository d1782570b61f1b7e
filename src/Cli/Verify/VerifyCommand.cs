using System.CommandLine;
using QnmVerify.Data.Files;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Runs;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify verify</c>: runs the named checks and shows the ledger.</summary>
internal static class VerifyCommand
{
    public static Command Create(Terminal terminal) => Create(terminal, null);

    /// <summary>The command for any list of checks, so that tests can give it one that fails.</summary>
    public static Command Create(Terminal terminal, IReadOnlyList<Check>? registry)
    {
        var command = new ToolCommand(
            "verify",
            "Hold our solver, or yours, against identities, other routes and published values.",
            "verify",
            "verify --list",
            "verify --only orthogonality toy-model",
            "verify --thorough --seed 7 --format junit",
            "verify --report verify.html",
            "verify --solver \"python my_solver.py\" --max-l 4 --max-n 3 --tolerance 1e-6");
        var options = new VerifyOptions(command);
        command.SetAction(parsed => Run(options.Read(parsed, registry), terminal));
        return command;
    }

    private static int Run(VerifyRequest request, Terminal terminal)
    {
        if (request.ListOnly)
        {
            IReadOnlyList<Check> checks = Verification.Select(request.Options, isOurs: request.Solver is null);
            checks = [.. checks.Where(check => request.Solver is null || check.Kind != CheckKind.Internals)];
            terminal.Out.Write(request.Format == VerifyFormat.Json
                ? ReportJson.Text(ReportJson.List(checks))
                : ReportText.List(checks));
            return ExitCode.Success;
        }

        RealFile.RequireDistinct([], "-", request.ReportPath);
        using AtomicFile? page = request.ReportPath is null ? null : AtomicFile.Create(request.ReportPath);
        VerificationReport report = Verify(request, terminal);
        page?.Text.Write(VerifyPage.Render(report));
        page?.Commit();
        terminal.Out.Write(request.Format switch
        {
            VerifyFormat.Json => report.ToJson(),
            VerifyFormat.JUnit => VerifyJUnit.Render(report),
            _ => report.ToString(),
        });
        return report.Passed ? ExitCode.Success : ExitCode.Failed;
    }

    private static VerificationReport Verify(VerifyRequest request, Terminal terminal)
    {
        using var progress = new VerifyProgress(terminal, request.Options.Settings.Thorough);
        VerificationOptions options = request.Options with { Progress = progress.Report };
        return request.Solver is { } command
            ? Verification.RunCommand(command, options, terminal.Cancellation)
            : Verification.Run(null, null, options, Replays.OnCommandLine(null, options), terminal.Cancellation);
    }
}
