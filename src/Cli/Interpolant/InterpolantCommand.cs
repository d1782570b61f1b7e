using System.CommandLine;
using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;
using QnmVerify.Solver.Interpolation;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify interpolant</c>: the coefficients of an interpolant, one piece to a row.</summary>
internal sealed class InterpolantCommand
{
    private readonly ModesArgument modes = new("One mode for its frequency, or two for the total of their ratio.");
    private readonly ThreadsOption threads = new();
    private readonly RatioArguments ratio;
    private readonly OutputOptions output;

    private readonly Option<string> range = new("--spin")
    {
        HelpName = "LOW:HIGH",
        Description = "The lowest and the highest spin. Default: -0.99:0.99.",
    };

    private readonly Option<string> child = new("--child")
    {
        HelpName = "L",
        Description = "The child's l. Default: the lowest.",
    };

    private readonly Option<string> mixing = new("--mixing")
    {
        HelpName = "L",
        Description = "For one mode: the share of this spherical harmonic in its harmonic, instead of its frequency.",
    };

    private InterpolantCommand(Command command)
    {
        command.Add(modes);
        command.Add(range);
        command.Add(mixing);
        command.Add(child);
        ratio = new RatioArguments(command);
        output = new OutputOptions(command, OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5);
        command.Add(threads);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "interpolant",
            "Write a frequency or a ratio as Chebyshev series in spin, for use in another program.",
            "interpolant 220 --format csv",
            "interpolant 220 220 --spin 0:0.99 --basis spherical --output 220x220.json");
        var interpolant = new InterpolantCommand(command);
        command.SetAction(parsed => interpolant.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        RatioOptions choices = ratio.Read(parsed);
        var options = new InterpolantOptions
        {
            Range = ReadRange(parsed),
            Tolerance = choices.Tolerance,
            Threads = threads.Read(parsed),
        };
        using Destination destination = output.Open(parsed, terminal);
        (string name, SpinInterpolant f) = Build(parsed, choices, options, terminal.Cancellation);
        Write(f, name, destination);
        foreach (double jump in f.Jumps)
        {
            terminal.Message(Invariant($"The ratio jumps at a = {jump}, where the child's Re omega changes sign."));
        }

        if (!f.IsConverged)
        {
            terminal.Message(Invariant($"The error, {f.Error:0.0e+0}, is above the tolerance."));
        }

        return f.IsConverged ? ExitCode.Success : ExitCode.ToleranceMissed;
    }

    private (string Name, SpinInterpolant Built) Build(
        ParseResult parsed, RatioOptions choices, InterpolantOptions options, CancellationToken cancellation)
    {
        int? childL = parsed.GetValue(child) is { } text ? NumberSyntax.ParseInteger(text, child.Name) : null;
        bool isForRatio = childL is not null || choices != RatioOptions.Default with { Tolerance = choices.Tolerance };
        switch (modes.Read(parsed), parsed.GetValue(mixing))
        {
            case ([var mode], null) when !isForRatio:
                return ($"omega of ({mode})", SpinInterpolant.OfFrequency(mode, options, cancellation));
            case ([var mode], { } asked) when !isForRatio:
                int l = NumberSyntax.ParseInteger(asked, mixing.Name, 0, Channel.MaxChildL);
                return ($"mixing_{l} of ({mode})", SpinInterpolant.OfMixing(mode, l, options, cancellation));
            case ([var first, var second], null):
                Channel channel =
                    MirrorParents.Refuse(childL is null ? new(first, second) : new(first, second, childL.Value));
                string kappa = $"{NumberSyntax.Format(choices.Kappa1)} {NumberSyntax.Format(choices.Kappa2)}";
                return (
                    $"total of {channel}, {ChoiceName.Of(choices.Basis)}, kappa {kappa}",
                    SpinInterpolant.OfRatio(channel, choices, RatioTerm.Total, options, cancellation));
            default:
                throw new InputException(
                    "Give one mode, which may take --mixing, or two, which may take --child, --basis, --kappa and "
                    + "--method.");
        }
    }

    private (double, double) ReadRange(ParseResult parsed) => parsed.GetValue(range)?.Split(':') switch
    {
        null => InterpolantOptions.Default.Range,
        [var low, var high] => (NumberSyntax.ParseReal(low, range.Name), NumberSyntax.ParseReal(high, range.Name)),
        _ => throw new InputException("--spin takes the lowest and the highest spin, as in --spin 0:0.99."),
    };

    private static void Write(SpinInterpolant f, string name, Destination destination)
    {
        Column[] columns =
        [
            new("low", ColumnKind.Real, 22),
            new("high", ColumnKind.Real, 22),
            new("error", ColumnKind.Real, 7, "0.0e+00"),
            .. Enumerable.Range(0, ChebyshevPieces.Terms)
                .Select(k => new Column($"c{k}", ColumnKind.Complex, 39, "F15")),
        ];
        using (RowWriter rows = destination.OpenRows(columns, () => Header(name)))
        {
            for (int i = 0; i < f.Breaks.Count - 1; i++)
            {
                rows.Write([f.Breaks[i], f.Breaks[i + 1], f.Error, .. f.Coefficients(i)]);
            }

            rows.Complete();
        }

        destination.Commit();
    }

    private static JsonObject Header(string name) => new()
    {
        ["format"] = "qnmverify-interpolant",
        ["format_version"] = FileHeader.FormatVersion,
        ["tool_version"] = Product.Version,
        ["function"] = name,
        ["series"] = "sum of c_k T_k(x) for a from low to high, with x = (2a - low - high) / (high - low)",
    };
}
