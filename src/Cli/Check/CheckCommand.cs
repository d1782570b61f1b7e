using System.CommandLine;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Tables;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify check FILE</c>: holds somebody's table against our values.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "check",
            "Cross-check a table of frequencies or ratios: is it right, to how many digits, and if not, why?",
            "check ratios.csv",
            "check n1l2m2.dat --tolerance 1e-6",
            "check renamed.dat --mode 2,-2,0",
            "check qnmvals.txt --columns n,s,m,l,spin,omega_re,omega_im,A_re,A_im",
            "check theirs.csv --convention conjugate psi4-spec --report theirs.html");
        var arguments = new CheckArguments(command);
        var output = new OutputOptions(
            command, OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5, OutputFormat.Svg);
        command.SetAction(parsed =>
        {
            CheckRequest request = arguments.Read(parsed);
            using Destination destination = output.Open(parsed, terminal);
            using AtomicFile? page = request.ReportPath is { } path ? AtomicFile.Create(path) : null;
            using TableFile table = TableFile.Open(request.Path, request.Description, terminal.Cancellation);
            return Run(request, table, destination, page, terminal);
        });
        return command;
    }

    private static int Run(
        CheckRequest request, TableFile table, Destination destination, AtomicFile? page, Terminal terminal)
    {
        var findings = new Findings(table.Count);
        using VerdictRows? rows = destination.Format == OutputFormat.Svg ? null : new(destination, table);
        FileReport summary = Judge(request, table, terminal, verdict =>
        {
            findings.Add(verdict);
            if (destination.IsScreen)
            {
                terminal.Status("");
            }

            rows?.Write(verdict);
        });

        rows?.Complete(summary);
        if (destination.Format == OutputFormat.Svg)
        {
            destination.Text.Write(findings.Plot().ToSvg());
        }

        // The summary follows a table for people, and keeps out of a file for programs.
        bool isTable = destination.Format == OutputFormat.Table;
        if (isTable)
        {
            destination.Text.Write("\n" + summary.ToString());
        }

        destination.Commit();
        if (!isTable)
        {
            terminal.Error.Write(summary.ToString());
        }

        page?.Text.Write(CheckPage.Render(summary, findings));
        page?.Commit();
        return summary.Passed ? ExitCode.Success
            : summary.Rows is { Differing: > 0 } or { FailsStrictly: true } ? ExitCode.Failed
            : ExitCode.ToleranceMissed;
    }

    private static FileReport Judge(CheckRequest request, TableFile table, Terminal terminal, Action<RowVerdict> write)
    {
        var progress = new ProgressLine(terminal, "Checking", table.Count);
        try
        {
            TableOptions options = request.Options with
            {
                OnVerdict = write,
                RowDone = () => progress.Advance(),
                Confirming = conventions =>
                {
                    progress.Dispose();
                    progress = new ProgressLine(terminal, $"Trying {conventions.Name()}", table.Count);
                },
            };
            return table.Check(options, terminal.Cancellation);
        }
        finally
        {
            progress.Dispose();
        }
    }
}
