using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Syntax;
using QnmVerify.Oracles;

namespace QnmVerify.Cli;

internal enum VerifyFormat
{
    Table,
    Json,
    JUnit,
}

/// <summary>What <c>verify</c> was asked to do.</summary>
internal sealed record VerifyRequest(
    string? Solver, VerificationOptions Options, VerifyFormat Format, bool ListOnly, string? ReportPath);

/// <summary>The options of <c>verify</c>.</summary>
internal sealed class VerifyOptions
{
    private readonly Option<string[]> only = new("--only")
    {
        HelpName = "NAME...",
        Description = "Run only these checks.",
        AllowMultipleArgumentsPerToken = true,
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> list = new("--list") { Description = "List the checks and what each states." };

    private readonly Option<string> seed = new("--seed")
    {
        HelpName = "N",
        Description = $"Fixes the generated cases. Default: {RunSettings.DefaultSeed}.",
    };

    private readonly Option<bool> thorough = new("--thorough") { Description = "Generate many more cases." };

    private readonly Option<string> caseNumber = new("--case")
    {
        HelpName = "N",
        Description = "Run only this case of one check, as a failure's replay command does.",
    };

    private readonly Option<bool> failFast = new("--fail-fast")
    {
        Description = "Stop at the first case that fails, and do not shrink it.",
    };

    private readonly ChoiceOption format =
        new("--format", "The form of the results. Default: table.", typeof(VerifyFormat));

    private readonly Option<string> report = new("--report")
    {
        HelpName = "FILE.html",
        Description = "Also write one self-contained page with every check's residuals, and the ledger.",
    };

    private readonly ThreadsOption threads = new();

    private readonly SolverOptions solver;

    public VerifyOptions(Command command)
    {
        foreach (Option option in (Option[])[only, list, seed, thorough, caseNumber, failFast, format, report, threads])
        {
            command.Add(option);
        }

        solver = new SolverOptions(command);
    }

    public VerifyRequest Read(ParseResult parsed, IReadOnlyList<Check>? registry)
    {
        (string? command, VerificationOptions options) = solver.Read(parsed);
        var settings = new RunSettings
        {
            Seed = ReadInteger(parsed, seed, int.MinValue) ?? RunSettings.DefaultSeed,
            Thorough = parsed.GetValue(thorough),
            CaseNumber = ReadInteger(parsed, caseNumber, 1),
            FailFast = parsed.GetValue(failFast),
            Threads = threads.Read(parsed),
        };
        var request = new VerifyRequest(
            command,
            options with { Only = parsed.GetValue(only) ?? [], Settings = settings, Registry = registry },
            format.Read<VerifyFormat>(parsed) ?? VerifyFormat.Table,
            parsed.GetValue(list),
            parsed.GetValue(report));
        return Contradiction(request) is { } problem ? throw new InputException(problem) : request;
    }

    private static string? Contradiction(VerifyRequest request) => request switch
    {
        { Options: { Settings.CaseNumber: not null, Only: [] } } => "--case needs --only with the name of one check.",
        { ListOnly: true, Format: VerifyFormat.JUnit } =>
            "--list runs nothing, so it has no junit form. Use table or json.",
        { ListOnly: true, ReportPath: not null } => "--list runs nothing, so there is nothing for --report to show.",
        { ReportPath: { } path } when Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm") =>
            $"--report must end in .html, which '{path}' does not.",
        _ => null,
    };

    private static int? ReadInteger(ParseResult parsed, Option<string> option, int min) =>
        parsed.GetValue(option) is { } text ? NumberSyntax.ParseInteger(text, option.Name, min, int.MaxValue) : null;
}
