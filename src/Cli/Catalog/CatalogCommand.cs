using System.CommandLine;
using System.Globalization;
using QnmVerify.Data;
using QnmVerify.Data.Catalog;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;

namespace QnmVerify.Cli;

/// <summary><c>qnmverify catalog</c>: every channel up to a given l and n.</summary>
internal sealed class CatalogCommand
{
    private static readonly OutputFormat[] Formats = [OutputFormat.Csv, OutputFormat.Json, OutputFormat.Hdf5];

    private readonly SpinOption spin = new();
    private readonly ThreadsOption threads = new();
    private readonly RatioArguments ratio;

    private readonly Option<string> maxL = new("--max-l")
    {
        HelpName = "L",
        Required = true,
        Description = $"The parents' largest l, from 2 to {CatalogPlan.MaxL}.",
    };

    private readonly Option<string> maxN = new("--max-n")
    {
        HelpName = "N",
        Required = true,
        Description = $"The parents' largest overtone number, from 0 to {CatalogPlan.MaxN}.",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "FILE",
        Required = true,
        Description = $"The file to write: {OutputFormats.ListExtensions(Formats)}.",
    };

    private readonly Option<string> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Compute only part I of N, counted from 1. The parts' rows, joined in order, are the whole.",
    };

    private CatalogCommand(Command command)
    {
        command.Add(maxL);
        command.Add(maxN);
        command.Add(spin);
        command.Add(output);
        command.Add(shard);
        ratio = new RatioArguments(command);
        command.Add(threads);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new ToolCommand(
            "catalog",
            "Compute the ratio of every channel up to a given l and n. If interrupted, the same command resumes.",
            "catalog --max-l 2 --max-n 0 --spin 0.7 --output small.csv",
            "catalog --max-l 3 --max-n 0 --spin 0:0.9:0.1 --output catalog.h5",
            "catalog --max-l 3 --max-n 0 --spin 0:0.9:0.1 --shard 2/4 --output part2.csv");
        var catalog = new CatalogCommand(command);
        command.SetAction(parsed => catalog.Run(parsed, terminal));
        return command;
    }

    private static int ReadLimit(ParseResult parsed, Option<string> option, int min, int max) =>
        NumberSyntax.ParseInteger(
            parsed.GetRequiredValue(option), $"A catalogue stays in the promised domain: {option.Name}", min, max);

    private int Run(ParseResult parsed, Terminal terminal)
    {
        int l = ReadLimit(parsed, maxL, 2, CatalogPlan.MaxL);
        int n = ReadLimit(parsed, maxN, 0, CatalogPlan.MaxN);
        SpinGrid spins = spin.Read(parsed);
        if (spins.LargestMagnitude > CatalogPlan.MaxSpin)
        {
            throw new InputException(string.Create(
                CultureInfo.InvariantCulture,
                $"A catalogue stays in the promised domain, |spin| <= {CatalogPlan.MaxSpin}, "
                + $"and {spins.LargestMagnitude} is outside it. The ratio command goes further."));
        }

        string path = parsed.GetRequiredValue(output);
        OutputFormat format = OutputFormats.Require(path, Formats);
        Shard part = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : Shard.Whole;
        var plan = new CatalogPlan(l, n, spins, part, ratio.Read(parsed));
        return new CatalogRun(plan, threads.Read(parsed), terminal).WriteTo(path, format);
    }
}
