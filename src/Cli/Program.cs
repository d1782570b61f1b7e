using System.CommandLine;
using System.CommandLine.Help;
using QnmVerify.Data;

namespace QnmVerify.Cli;

/// <summary>
/// The entry point: picks a command, runs it, and turns every failure into a message and an exit code.
/// </summary>
internal static class Program
{
    // Only the command that was asked for is built, so that none pays at start-up for the others' assemblies.
    private static readonly (string Name, Func<Terminal, Command> Create)[] Commands =
    [
        ("verify", VerifyCommand.Create),
        ("answer", AnswerCommand.Create),
        ("mode", ModeCommand.Create),
        ("ratio", RatioCommand.Create),
        ("interpolant", InterpolantCommand.Create),
        ("catalog", CatalogCommand.Create),
        ("merge", MergeCommand.Create),
        ("check", CheckCommand.Create),
        ("ringdown", RingdownCommand.Create),
        ("fit", FitCommand.Create),
        ("figures", FiguresCommand.Create),
    ];

    /// <summary>Runs the tool as if started with <paramref name="args"/>, and returns its exit code.</summary>
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            int exitCode = Dispatch(args, terminal);
            terminal.Out.Flush();
            return exitCode;
        }
        catch (Exception failure)
        {
            return Failures.Report(failure, terminal);
        }
    }

    private static int Main(string[] args) => Run(args, StandardStreams.Open(Interrupt.Listen()));

    private static int Dispatch(string[] args, Terminal terminal)
    {
        var syntax = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        ParseResult parsed = CreateRoot(args, terminal).Parse(args.Length == 0 ? ["--help"] : args, syntax);
        if (parsed.Errors.Count > 0)
        {
            throw new InputException(UsageErrors.Describe(parsed));
        }

        return parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        });
    }

    private static ToolCommand CreateRoot(string[] args, Terminal terminal)
    {
        var root = new ToolCommand(
            Product.Name,
            "Kerr quasinormal modes and their quadratic ratios, verified.",
            "verify",
            "mode 220 --spin 0.7",
            "ratio 220 220 --spin 0:0.99:0.01 --output ratios.csv",
            "check ratios.csv",
            "ratio --help")
        {
            new HelpOption("--help", "-h") { Action = new HelpWithExamples() },
            new VersionOption { Action = new PrintVersion() },
        };

        foreach (var (name, create) in Commands)
        {
            if (args.Length > 0 && args[0] == name)
            {
                root.Add(create(terminal));
                return root;
            }
        }

        foreach (var (_, create) in Commands)
        {
            root.Add(create(terminal));
        }

        return root;
    }
}
