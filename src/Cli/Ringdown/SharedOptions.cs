using System.CommandLine;
using QnmVerify.Data.Syntax;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>An option that takes one value.</summary>
internal class TextOption : Option<string>
{
    public TextOption(string name, string helpName, string description)
        : base(name) => (HelpName, Description) = (helpName, description);
}

/// <summary>An option that takes one real number.</summary>
internal sealed class RealOption(string name, string helpName, string description)
    : TextOption(name, helpName, description)
{
    public double? Read(ParseResult parsed) =>
        parsed.GetValue(this) is { } text ? NumberSyntax.ParseReal(text, Name) : null;
}

/// <summary><c>--spin A</c>, for the commands that take a single one.</summary>
internal sealed class RemnantSpinOption : Option<string>
{
    public RemnantSpinOption()
        : base("--spin") => (HelpName, Required, Description) = ("A", true, "The remnant's spin. May be negative.");

    public Spin Read(ParseResult parsed) => new(NumberSyntax.ParseReal(parsed.GetRequiredValue(this), Name));
}

/// <summary><c>--harmonics L,M …</c>.</summary>
internal sealed class HarmonicsOption : Option<string[]>
{
    public HarmonicsOption(string description)
        : base("--harmonics")
    {
        (HelpName, AllowMultipleArgumentsPerToken, Arity) = ("L,M", true, ArgumentArity.OneOrMore);
        Description = description;
    }

    public (int L, int M)[]? Read(ParseResult parsed) =>
        parsed.GetValue(this) is [_, ..] items ? [.. items.Select(RingdownSyntax.Harmonic).Distinct()] : null;
}

/// <summary><c>--no-symmetry</c>.</summary>
internal sealed class NoSymmetryOption : Option<bool>
{
    public NoSymmetryOption()
        : base("--no-symmetry") =>
        Description = "A mirror partner that is not listed is silent. By default, reflection symmetry fills it in.";
}
