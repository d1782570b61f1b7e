using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Catalog;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>Which catalogue is meant and where it goes, for <c>catalog</c> and <c>merge</c>.</summary>
internal sealed class CatalogArguments
{
    private readonly SpinOption spin = new();
    private readonly RatioArguments ratio;

    private readonly Option<string> maxL = new("--max-l")
    {
        HelpName = "L",
        Description = $"The parents' largest l, from 2 to {CatalogPlan.MaxL}.",
    };

    private readonly Option<string> maxN = new("--max-n")
    {
        HelpName = "N",
        Description = $"The parents' largest overtone number, from 0 to {CatalogPlan.MaxN}.",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "FILE",
        Required = true,
        Description = $"The file to write: {OutputFormats.ListExtensions(CatalogFile.Formats)}.",
    };

    public CatalogArguments(Command command, bool areRequired)
    {
        foreach (Option option in (Option[])[maxL, maxN, spin])
        {
            option.Required = areRequired;
            command.Add(option);
        }

        command.Add(output);
        ratio = new RatioArguments(command);
    }

    public string ReadOutput(ParseResult parsed) => parsed.GetRequiredValue(output);

    /// <summary>The settings, or null if none is given.</summary>
    public CatalogSettings? Read(ParseResult parsed) =>
        (parsed.GetValue(maxL), parsed.GetValue(maxN), parsed.GetValue(spin), ratio.Read(parsed)) switch
        {
            (string l, string n, string spins, RatioOptions options) =>
                new(NumberSyntax.ParseInteger(l, maxL.Name), NumberSyntax.ParseInteger(n, maxN.Name), spins)
                {
                    Ratio = options,
                },
            (null, null, null, RatioOptions options) when options == RatioOptions.Default => null,
            _ => throw new InputException("To describe the catalogue, give all of --max-l, --max-n and --spin."),
        };
}
