using System.CommandLine;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary><c>--spin SPINS</c>.</summary>
internal sealed class SpinOption : Option<string>
{
    public SpinOption()
        : base("--spin")
    {
        HelpName = "SPINS";
        Required = true;
        Description = "A spin (0.7), a list (0,0.5,0.9) or a range with both ends (0:0.99:0.01). May be negative.";
    }

    public SpinGrid Read(ParseResult parsed) => SpinGrid.Parse(parsed.GetRequiredValue(this));
}

/// <summary><c>--tolerance T</c>, for the commands that compute rows.</summary>
internal sealed class ToleranceOption : Option<string>
{
    public ToleranceOption()
        : base("--tolerance")
    {
        HelpName = "T";
        Description = "The error allowed: absolute below 1, relative above. Exit code 3 if missed. Default: 1e-10.";
    }

    public double Read(ParseResult parsed) =>
        parsed.GetValue(this) is { } text ? NumberSyntax.ParsePositive(text, Name) : RatioOptions.Default.Tolerance;
}

/// <summary>The <c>MODE</c> arguments.</summary>
internal sealed class ModesArgument : Argument<string[]>
{
    public ModesArgument(string description)
        : base("MODE")
    {
        Arity = ArgumentArity.OneOrMore;
        Description = $"{description} A mode is l,m,n or l,m,n,sign (the sign of Re omega), or 220 for short.";

        // Checked while parsing, so that a bad mode is named even when something else is missing.
        Validators.Add(result =>
        {
            foreach (var token in result.Tokens)
            {
                if (ProblemWith(token.Value) is { } problem)
                {
                    result.AddError(problem);
                }
            }
        });
    }

    public ModeId[] Read(ParseResult parsed) => Array.ConvertAll(parsed.GetRequiredValue(this), ModeId.Parse);

    private static string? ProblemWith(string label)
    {
        // This argument takes whatever no option does, a misspelt option included.
        if (label is ['-', not (>= '0' and <= '9'), ..])
        {
            return $"Unrecognized option '{label}'.";
        }

        try
        {
            ModeId.Parse(label);
            return null;
        }
        catch (Exception refusal) when (refusal is FormatException or OutsideDomainException)
        {
            return refusal.Message;
        }
    }
}
