using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>Cuts a line at its spaces, but for those inside quotes, brackets, numbers and headings.</summary>
internal static partial class SpacedCells
{
    // Atomic groups and short brackets keep the time linear in the line's length.
    [GeneratedRegex("""
        "(?<cell>(?>(?:[^"]|""){0,1000}))"|(?<cell>\((?>[^()]{0,400})\)(?!\S)|\S+)
        """)]
    private static partial Regex Word { get; }

    [GeneratedRegex(@"^(?:[-\u2212]|[-\u2212]?(?:2?M)?\*?(?:re|im|real|imag|arg|abs|rel|relative|ℜ|ℑ)\.?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Prefix { get; }

    public static string[] Split(string line)
    {
        string[] words = line.AsSpan().ContainsAny('"', '(')
            ? [.. Word.Matches(line).Select(match => match.Groups["cell"].Value.Trim())]
            : line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var cells = new List<string>(words.Length);
        for (int i = 0; i < words.Length; i++)
        {
            int more = cells.Count > 0 ? Continuation(words.AsSpan(i)) : 0;
            if (more > 0 && $"{cells[^1]} {string.Join(' ', words, i, more)}" is var joined
                && NumberText.TryParseComplex(joined, out _, out _))
            {
                (cells[^1], i) = (joined, i + more - 1);
            }
            else
            {
                cells.Add(words[i]);
            }
        }

        return [.. cells];
    }

    /// <summary>Other ways to cut a header whose headings hold spaces, as in <c>a  Re omega  error (%)</c>.</summary>
    public static IEnumerable<string[]> AsHeadings(string line)
    {
        yield return line.Split(["  ", "\t"], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] words = Split(line);
        List<string> headings = [];
        for (int i = 0; i < words.Length && words.Length <= 1000; i++)
        {
            if (i > 0 && (Prefix.IsMatch(words[i - 1]) || words[i] is ['(' or '[', ..] or "%"))
            {
                headings[^1] += " " + words[i];
            }
            else
            {
                headings.Add(words[i]);
            }
        }

        yield return [.. headings];
    }

    /// <summary>How many words may go on a number: <c>+ 2 I</c>, <c>- 2im</c>, <c>-2j</c> or <c>± 0.1</c>.</summary>
    private static int Continuation(ReadOnlySpan<string> words) => words switch
    {
        ["+" or "-" or "\u2212", _, "I" or "i", ..] => 3,
        ["+" or "-" or "\u2212" or "±" or "+/-" or "+-", _, ..] => 2,
        [['+' or '-', .., 'j' or 'i' or 'm'] or ['±', _, ..], ..] => 1,
        _ => 0,
    };
}
