using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>The options that <c>ratio</c> and <c>catalog</c> share, which make a <see cref="RatioOptions"/>.</summary>
internal sealed class RatioArguments
{
    private readonly ToleranceOption tolerance = new();

    private readonly ChoiceOption basis = new(
        "--basis", "The harmonics that the amplitudes refer to. Default: spheroidal.", typeof(HarmonicBasis));

    private readonly ChoiceOption method = new(
        "--method", "How the child is solved for; the others cross-check the default, green.", typeof(RatioMethod));

    private readonly Option<string[]> kappa = new("--kappa")
    {
        HelpName = "K1 K2",
        Arity = new ArgumentArity(1, 2),
        AllowMultipleArgumentsPerToken = true,
        Description = "The complex weight of each parent's mirror partner, such as 0, -1 or 0.6+0.8i. Default: 1 1.",
    };

    public RatioArguments(Command command)
    {
        command.Add(basis);
        command.Add(kappa);
        command.Add(tolerance);
        command.Add(method);
    }

    public RatioOptions Read(ParseResult parsed)
    {
        RatioOptions options = RatioOptions.Default with
        {
            Tolerance = tolerance.Read(parsed),
            Basis = basis.Read<HarmonicBasis>(parsed) ?? RatioOptions.Default.Basis,
            Method = method.Read<RatioMethod>(parsed) ?? RatioOptions.Default.Method,
        };
        return parsed.GetValue(kappa) switch
        {
            null or [] => options,
            [string first, string second] => options with
            {
                Kappa1 = NumberSyntax.ParseComplex(first, kappa.Name),
                Kappa2 = NumberSyntax.ParseComplex(second, kappa.Name),
            },
            _ => throw new InputException("--kappa takes two values, one for each parent, as in --kappa 1 -1."),
        };
    }
}
