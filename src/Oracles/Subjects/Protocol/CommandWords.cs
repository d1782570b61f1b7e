using System.Text;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>A command as its words. Quotes and backslashes work as in a POSIX shell, and nothing is expanded.</summary>
internal static class CommandWords
{
    /// <exception cref="OutsideDomainException">The command is empty, or a quote is not closed.</exception>
    public static List<string> Split(string command)
    {
        List<string> words = [];
        StringBuilder? word = null;
        char? quote = null;
        for (int i = 0; i < command.Length; i++)
        {
            char c = command[i];
            if (quote is null && char.IsWhiteSpace(c))
            {
                EndWord();
                continue;
            }

            word ??= new StringBuilder();
            if (c == quote || (quote is null && c is '"' or '\''))
            {
                quote = quote is null ? c : null;
            }
            else
            {
                word.Append(c == '\\' && i + 1 < command.Length && Escapes(quote, command[i + 1]) ? command[++i] : c);
            }
        }

        EndWord();
        return quote is not null ? throw new OutsideDomainException($"A {quote} in the solver's command is not closed.")
            : words is [] or ["", ..] ? throw new OutsideDomainException("The solver's command is empty.")
            : words;

        void EndWord()
        {
            if (word is not null)
            {
                words.Add(word.ToString());
                word = null;
            }
        }
    }

    /// <summary>Text as one word of a shell's command.</summary>
    public static string Quote(string text) =>
        text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || "-_./+,:=".Contains(c)) ? text
        : OperatingSystem.IsWindows() ? $"\"{text.Replace("\"", "\\\"", StringComparison.Ordinal)}\""
        : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    // On Windows a backslash is part of a path.
    private static bool Escapes(char? quote, char next) =>
        quote != '\'' && (next == '"' || (!OperatingSystem.IsWindows() && (quote is null || next == '\\')));
}
