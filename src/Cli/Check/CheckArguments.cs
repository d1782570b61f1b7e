using System.CommandLine;
using System.Numerics;
using QnmVerify.Data;
using QnmVerify.Data.Files;
using QnmVerify.Data.Syntax;
using QnmVerify.Data.Tables;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>What the user asked <c>check</c> to do.</summary>
internal sealed record CheckRequest(
    string Path, TableDescription Description, TableOptions Options, string? ReportPath);

/// <summary>The arguments of <c>check</c>, but for those that say where its rows go.</summary>
internal sealed class CheckArguments
{
    private readonly Argument<string> file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The table: delimited text, JSON, HDF5, NumPy, Excel, LaTeX, Markdown or a Mathematica list, "
            + "perhaps in gzip. A dash reads standard input.",
    };

    private readonly Option<string> tolerance = new("--tolerance")
    {
        HelpName = "T",
        Description = "The difference to allow, absolute below 1 and relative above. Default: the table's error "
            + "column, or else one unit in the last digit that each column keeps, down to about the eighth.",
    };

    private readonly Option<string[]> conventions = new("--convention")
    {
        HelpName = "NAME...",
        AllowMultipleArgumentsPerToken = true,
        Description = $"How the table departs from our conventions: {ConventionNames.Names}.",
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

    private readonly Option<string> spin = new("--spin")
    {
        HelpName = "A",
        Description = "The spin of a table that does not give it.",
    };

    private readonly Option<string> columns = new("--columns")
    {
        HelpName = "NAME,...",
        Description = "What each column holds, in order, such as spin,l,m,n,omega_re,omega_im. A dash skips one.",
    };

    private readonly Option<string[]> ignore = new("--ignore")
    {
        HelpName = "NAME,...",
        Description = "Columns that hold no result, and so need not be judged.",
    };

    private readonly Option<string> only = new("--only")
    {
        HelpName = "TEXT",
        Description = "Judge only the sheets, groups or arrays whose name holds this text.",
    };

    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Also fail if a row is undecided, or anything else was not judged.",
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
        foreach (Option option in (Option[])
            [tolerance, conventions, mode, spin, columns, ignore, only, kappa, strict, report, threads])
        {
            command.Add(option);
        }
    }

    public CheckRequest Read(ParseResult parsed)
    {
        // --convention takes several names, and so also takes a file's name that follows them.
        string[] names = parsed.GetValue(conventions) ?? [];
        string? path = parsed.GetValue(file);
        if (path is null && names is [_, .., _]
            && names.Where(name => !IsConventions(name)).ToArray() is [.., var other])
        {
            (path, names) = (other, [.. names.Where(name => !ReferenceEquals(name, other))]);
        }

        if (path is null)
        {
            throw new InputException("check needs a FILE: the table to judge, or a dash for standard input.");
        }

        RealFile.RequireDistinct([path], parsed.GetValue<string>("--output") ?? "-", parsed.GetValue(report));
        Complex[] weights =
            [.. (parsed.GetValue(kappa) ?? []).Select(one => NumberSyntax.ParseComplex(one, kappa.Name))];
        var description = new TableDescription
        {
            Mode = parsed.GetValue(mode) is { } label ? Parse(() => ModeId.Parse(label)) : null,
            Spin = parsed.GetValue(spin) is { } a ? NumberSyntax.ParseReal(a, spin.Name) : null,
            Columns = parsed.GetValue(columns)?.Split(',', StringSplitOptions.TrimEntries),
            Ignored = [.. (parsed.GetValue(ignore) ?? []).SelectMany(list => list.Split(',').Append(list))],
            Only = parsed.GetValue(only),
            Kappa1 = weights is [var first, _] ? first : 1,
            Kappa2 = weights is [_, var second] ? second : 1,
        };
        var options = new TableOptions
        {
            Tolerance = parsed.GetValue(tolerance) is { } text
                ? NumberSyntax.ParsePositive(text, tolerance.Name)
                : null,
            Conventions = Parse(() => ConventionNames.Parse(names)),
            Strict = parsed.GetValue(strict),
            Threads = threads.Read(parsed),
        };
        return new CheckRequest(path, description, options, parsed.GetValue(report));
    }

    private static bool IsConventions(string argument) =>
        argument.Split('+', ',', ' ').All(name => ConventionNames.Find(name) != Conventions.None);

    private static T Parse<T>(Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (FormatException wrong)
        {
            throw new InputException(wrong.Message, wrong);
        }
    }
}
