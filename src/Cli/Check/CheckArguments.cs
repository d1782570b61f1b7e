using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Files;
using QnmVerify.Data.Syntax;
using QnmVerify.Data.Tables;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>What the user asked <c>check</c> to do.</summary>
internal sealed record CheckRequest(string Path, TableHints Hints, TableOptions Options, string? ReportPath);

/// <summary>The arguments of <c>check</c>, but for those that say where its rows go.</summary>
internal sealed class CheckArguments
{
    private static readonly string AllNames = string.Join(", ", ConventionNames.All.Select(one => one.Name));

    private readonly Argument<string> file = new("FILE")
    {
        Description = "The table: CSV or other delimited text, JSON or HDF5. A dash reads standard input.",
    };

    private readonly Option<string> tolerance = new("--tolerance")
    {
        HelpName = "T",
        Description = "The difference to allow, absolute below 1 and relative above. Default: the table's error "
            + "column, or else one unit in the last digit printed but at least 1e-8.",
    };

    private readonly Option<string[]> conventions = new("--convention")
    {
        HelpName = "NAME...",
        AllowMultipleArgumentsPerToken = true,
        Description = $"How the table departs from our conventions: {AllNames}.",
    };

    private readonly Option<string> mode = new("--mode")
    {
        HelpName = "MODE",
        Description = "The mode of a table that does not name it, such as a renamed n1l2m2.dat. Here n counts from 0.",
    };

    private readonly Option<string[]> kappa = new("--kappa")
    {
        HelpName = "K1 K2",
        Arity = new ArgumentArity(2, 2),
        AllowMultipleArgumentsPerToken = true,
        Description = "The weights of the mirror parts in the table's totals, if it has no such columns. Default: 1 1.",
    };

    private readonly Option<string> report = new("--report")
    {
        HelpName = "FILE.html",
        Description = "Also write one self-contained page, with a plot of the agreement.",
    };

    private readonly ThreadsOption threads = new();

    public CheckArguments(Command command)
    {
        command.Add(file);
        foreach (Option option in new Option[] { tolerance, conventions, mode, kappa, report, threads })
        {
            command.Add(option);
        }
    }

    public CheckRequest Read(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        RealFile.RequireDistinct([path], parsed.GetValue<string>("--output") ?? "-", parsed.GetValue(report));
        var hints = new TableHints(parsed.GetValue(mode) is { } label ? ReadMode(label) : InputFile.ModeInName(path));
        if (parsed.GetValue(kappa) is [var first, var second])
        {
            hints = hints with
            {
                Kappa1 = NumberSyntax.ParseComplex(first, kappa.Name),
                Kappa2 = NumberSyntax.ParseComplex(second, kappa.Name),
            };
        }

        var options = new TableOptions
        {
            Tolerance = parsed.GetValue(tolerance) is { } text
                ? NumberSyntax.ParsePositive(text, tolerance.Name)
                : null,
            Conventions = ReadConventions(parsed.GetValue(conventions) ?? []),
            Threads = threads.Read(parsed),
        };
        return new CheckRequest(path, hints, options, parsed.GetValue(report));
    }

    private static ModeLabel ReadMode(string label)
    {
        try
        {
            return ModeLabel.Of(ModeId.Parse(label));
        }
        catch (FormatException wrong)
        {
            throw new InputException(wrong.Message, wrong);
        }
    }

    private static Conventions ReadConventions(string[] arguments)
    {
        Conventions all = Conventions.None;
        foreach (string name in arguments.SelectMany(argument => argument.Split('+', ',', ' ')))
        {
            Conventions flag = ConventionNames.All
                .FirstOrDefault(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Flag;
            all |= flag != Conventions.None
                ? flag
                : throw new InputException($"--convention takes {AllNames}; not '{name}'.");
        }

        return all.Contradiction() is var pair && pair == Conventions.None
            ? all
            : throw new InputException($"The conventions {pair.Name(" and ")} contradict each other.");
    }
}
