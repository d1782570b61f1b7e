using System.CommandLine;
using QnmVerify.Data;
using QnmVerify.Data.Syntax;

namespace QnmVerify.Cli;

/// <summary><c>--threads N</c>.</summary>
internal sealed class ThreadsOption : Option<string>
{
    private const int MaxThreads = 1024;

    public ThreadsOption()
        : base("--threads")
    {
        HelpName = "N";
        Description = "How many threads compute; the output does not depend on it. Default: one for each core.";
    }

    public int Read(ParseResult parsed) => parsed.GetValue(this) is { } text
        ? NumberSyntax.ParseInteger(text, Name, 1, MaxThreads)
        : Environment.ProcessorCount;
}

/// <summary>An option whose value is a member of an enum, written in lower case.</summary>
internal sealed class ChoiceOption : Option<string>
{
    private readonly Type choices;

    public ChoiceOption(string name, string description, Type choices, params string[] only)
        : base(name)
    {
        this.choices = choices;
        Names = only.Length > 0 ? only : Array.ConvertAll(Enum.GetNames(choices), n => n.ToLowerInvariant());
        HelpName = string.Join('|', Names);
        Description = description;
    }

    private string[] Names { get; }

    /// <summary>The choice made, or null when the option was not given.</summary>
    public TEnum? Read<TEnum>(ParseResult parsed)
        where TEnum : struct, Enum
    {
        if (parsed.GetValue(this) is not { } text)
        {
            return null;
        }

        return Array.IndexOf(Names, text.ToLowerInvariant()) >= 0
            ? (TEnum)Enum.Parse(choices, text, ignoreCase: true)
            : throw new InputException($"{Name} must be one of {string.Join(", ", Names)}, not '{text}'.");
    }
}
