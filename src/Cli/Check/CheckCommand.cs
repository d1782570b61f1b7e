using System.CommandLine;
using QnmVerify.Data;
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
            "check theirs.csv --convention conjugate psi4-spec --report theirs.html");
        var arguments = new CheckArguments(command);
        var output = new OutputOptions(
            command, OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5, OutputFormat.Svg);
        command.SetAction(parsed =>
        {
            CheckRequest request = arguments.Read(parsed);
            using Destination destination = output.Open(parsed, terminal);
            using AtomicFile? page = request.ReportPath is { } path ? AtomicFile.Create(path) : null;
            using Stream content = NamingTheFile(request, () => InputFile.Open(request.Path));
            TableFile table =
                NamingTheFile(request, () => new TableFile(content, request.Hints, terminal.Cancellation));
            return Run(request, table, destination, page, terminal);
        });
        return command;
    }

    private static int Run(
        CheckRequest request, TableFile table, Destination destination, AtomicFile? page, Terminal terminal)
    {
        var findings = new Findings(table.Count);
        using VerdictRows? rows = destination.Format == OutputFormat.Svg ? null : new(destination, request, table);
        TableReport report = Judge(request, table, terminal, verdict =>
        {
            findings.Add(verdict);
            if (destination.IsScreen)
            {
                terminal.Status("");
            }

            rows?.Write(verdict);
        });

        var summary = new CheckSummary(request, table, report, findings);
        rows?.Complete(summary);
        if (destination.Format == OutputFormat.Svg)
        {
            destination.Text.Write(findings.Plot().ToSvg());
        }

        // The summary follows a table for people, and keeps out of a file for programs.
        bool isTable = destination.Format == OutputFormat.Table;
        if (isTable)
        {
            destination.Text.Write("\n" + summary.ToText());
        }

        destination.Commit();
        if (!isTable)
        {
            terminal.Error.Write(summary.ToText());
        }

        page?.Text.Write(CheckPage.Render(summary));
        page?.Commit();
        return report.Passed ? ExitCode.Success : report.Differing > 0 ? ExitCode.Failed : ExitCode.ToleranceMissed;
    }

    private static TableReport Judge(CheckRequest request, TableFile table, Terminal terminal, Action<RowVerdict> write)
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
            return TableCheck.Run(table.Rows(), options, terminal.Cancellation);
        }
        finally
        {
            progress.Dispose();
        }
    }

    private static T NamingTheFile<T>(CheckRequest request, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException broken)
        {
            throw new InputException($"{request.Path}: {broken.Message}", broken);
        }
    }
}
