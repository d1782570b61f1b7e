using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify ratio</c>: the amplitude of the quadratic modes that two parents drive.</summary>
internal sealed class RatioCommand
{
    private readonly ModesArgument parents = new("The two parents.");
    private readonly SpinOption spin = new();
    private readonly ThreadsOption threads = new();
    private readonly RatioArguments ratio;
    private readonly OutputOptions output;

    private readonly Option<string> child = new("--child")
    {
        HelpName = "LS",
        Description = "The child's l (4), a list (4,5) or a range (4:8). Default: the lowest, max(2, |m1 + m2|).",
    };

    private RatioCommand(Command command)
    {
        command.Add(parents);
        command.Add(spin);
        command.Add(child);
        ratio = new RatioArguments(command);
        output = new OutputOptions(command, OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5, OutputFormat.Svg);
        command.Add(threads);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "ratio",
            "Compute the strain amplitude of a quadratic mode, divided by those of its two parents.",
            "ratio 220 220 --spin 0.7",
            "ratio 220 220 --spin 0:0.99:0.01 --child 4,5 --output ratios.svg",
            "ratio 220 330 --spin 0.7 --basis spherical --kappa 1 -1 --format json",
            "ratio 440 2,-2,0,-1 --spin -0.5,0.5 --child 2:4 --format csv");
        var ratio = new RatioCommand(command);
        command.SetAction(parsed => ratio.Run(parsed, terminal));
        return command;
    }

    private static int[] ParseChildren(string text, Channel lowest)
    {
        // Making each channel refuses an l that is out of range, in the solver's words.
        int ParseL(string item) =>
            new Channel(lowest.First, lowest.Second, NumberSyntax.ParseInteger(item, "The child's l")).L;

        return [.. text.Split(',').SelectMany(item => item.Split(':') switch
        {
            [string single] => [ParseL(single)],
            [string from, string to] when ParseL(from) <= ParseL(to) =>
                Enumerable.Range(ParseL(from), ParseL(to) - ParseL(from) + 1),
            _ => throw new InputException($"A range of children is lowest:highest, as in 4:8, not '{item}'."),
        }).Distinct()];
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        Channel lowest = ReadParents(parsed);
        int[] childLs = parsed.GetValue(child) is { } text ? ParseChildren(text, lowest) : [lowest.L];
        SpinGrid spins = spin.Read(parsed);
        SweepSize.Check((double)childLs.Length * spins.Count);
        RatioOptions options = ratio.Read(parsed);
        int threadCount = threads.Read(parsed);

        using Destination destination = output.Open(parsed, terminal);
        var sweep = new Sweep(
            spins.Count,
            job => RatioRow.Solve(lowest.First, lowest.Second, childLs, spins[job], options, terminal.Cancellation));
        Layout<RatioRow> layout = destination.Format switch
        {
            OutputFormat.Table => new RatioTableLayout(lowest, options),
            OutputFormat.Svg => new RatioPlotLayout(lowest, options, showsMirrorParts: childLs.Length == 1),
            _ => new RatioLayout(options),
        };
        return sweep.Run(layout, destination, threadCount, terminal);
    }

    private Channel ReadParents(ParseResult parsed)
    {
        ModeId[] modes = parents.Read(parsed);
        if (modes is not [ModeId first, ModeId second])
        {
            throw new InputException($"A ratio needs two parents, as in 'ratio 220 220', not {modes.Length}.");
        }

        return MirrorParents.Refuse(new Channel(first, second));
    }
}
