using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Syntax;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Cli;

/// <summary>The options of <c>verify</c> that name another solver and what it claims.</summary>
internal sealed class SolverOptions
{
    private const double MaxSeconds = 1e6;

    private readonly Option<string> solver = new("--solver")
    {
        HelpName = "COMMAND",
        Description = "Judge this program, which answers each line of JSON with one. It is given to no shell.",
    };

    private readonly Option<string> maxL = Number("--max-l", "L", "Ask for no higher l. Default with --solver: 8.");

    private readonly Option<string> maxN = Number("--max-n", "N", "Ask for no higher n. Default with --solver: 8.");

    private readonly Option<string> maxSpin =
        Number("--max-spin", "A", "Ask for no larger |a|. Default with --solver: 0.99.");

    private readonly Option<string> tolerance = Number(
        "--tolerance", "T", "The error that the solver claims, absolute below 1. Default with --solver: 1e-8.");

    private readonly Option<string> timeLimit =
        Number("--time-limit", "SECONDS", "Stop the solver if one answer takes longer. Default: 60.");

    private readonly Option<string[]> conventions = new("--convention")
    {
        HelpName = "NAME...",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
        Description = $"How the solver departs from our conventions: {ConventionNames.Names}.",
    };

    public SolverOptions(Command command)
    {
        foreach (Option option in (Option[])[solver, maxL, maxN, maxSpin, tolerance, conventions, timeLimit])
        {
            command.Add(option);
        }
    }

    /// <summary>The solver's command, if there is one, and the options that concern it.</summary>
    public (string? Command, VerificationOptions Options) Read(ParseResult parsed)
    {
        string? command = parsed.GetValue(solver);
        var options = new VerificationOptions
        {
            Claims = SubjectClaims.Given(
                isOurs: command is null,
                parsed.GetValue(maxL) is { } l ? NumberSyntax.ParseInteger(l, maxL.Name) : null,
                parsed.GetValue(maxN) is { } n ? NumberSyntax.ParseInteger(n, maxN.Name) : null,
                parsed.GetValue(maxSpin) is { } a ? NumberSyntax.ParseReal(a, maxSpin.Name) : null,
                parsed.GetValue(tolerance) is { } t ? NumberSyntax.ParsePositive(t, tolerance.Name) : null),
            Conventions = ReadConventions(parsed.GetValue(conventions) ?? []),
        };
        if (parsed.GetValue(timeLimit) is not { } seconds)
        {
            return (command, options);
        }

        double limit = Math.Clamp(NumberSyntax.ParsePositive(seconds, timeLimit.Name), 1e-3, MaxSeconds);
        return command is null
            ? throw new InputException("--time-limit is for another solver, so it needs --solver.")
            : (command, options with { TimeLimit = TimeSpan.FromSeconds(limit) });
    }

    private static Option<string> Number(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private static Conventions ReadConventions(string[] names)
    {
        try
        {
            return ConventionNames.Parse(names);
        }
        catch (FormatException error)
        {
            throw new InputException(error.Message);
        }
    }
}
