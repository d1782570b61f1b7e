using System.CommandLine;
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

        // This argument takes whatever no option does, a misspelt option included.
        Validators.Add(result =>
        {
            foreach (var token in result.Tokens)
            {
                if (token.Value is ['-', not (>= '0' and <= '9'), ..])
                {
                    result.AddError($"Unrecognized option '{token.Value}'.");
                }
            }
        });
    }

    public ModeId[] Read(ParseResult parsed)
    {
        string[] labels = parsed.GetRequiredValue(this);
        var modes = new ModeId[labels.Length];
        try
        {
            for (int i = 0; i < labels.Length; i++)
            {
                modes[i] = ModeId.Parse(labels[i]);
            }
        }
        catch (FormatException malformed)
        {
            throw new InputException(malformed.Message, malformed);
        }

        return modes;
    }
}
