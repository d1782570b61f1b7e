using System.CommandLine;
using QnmVerify.Data;

namespace QnmVerify.Cli;

/// <summary>Words the parser's complaints as one line that points to the help.</summary>
internal static class UsageErrors
{
    public static string Describe(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            string problem = parsed.UnmatchedTokens.Count > 0
                ? $"'{parsed.UnmatchedTokens[0]}' is not a command."
                : "No command was given.";
            return $"{problem} The commands are {string.Join(", ", command.Subcommands.Select(c => c.Name))}.";
        }

        IEnumerable<string> problems = parsed.Errors
            .Select(error => error.Message.Split(['\r', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .Select(lines => string.Join(' ', lines))
            .Select(message => message.EndsWith('.') ? message : message + ".")
            .Distinct();
        return $"{string.Join(' ', problems)} See '{Product.Name} {command.Name} --help'.";
    }
}
