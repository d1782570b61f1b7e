using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace QnmVerify.Data.Tables;

/// <summary>One way of cutting a line into cells.</summary>
internal sealed class Separator
{
    private readonly char mark;
    private readonly Lazy<CsvConfiguration> quoting;

    private Separator(char mark, string name)
    {
        (this.mark, Name) = (mark, name);
        quoting = new(() => new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = mark.ToString(),
            TrimOptions = TrimOptions.Trim,
            BadDataFound = null,
            BufferSize = 512,
        });
    }

    public static Separator Spaces { get; } = new(' ', "spaces");

    public static Separator Tabs { get; } = new('\t', "tabs");

    public static Separator Comma { get; } = new(',', "commas");

    /// <summary>Every separator. Commas can also be decimal marks, and spaces padding, so they come last.</summary>
    public static IReadOnlyList<Separator> All { get; } =
        [Tabs, new(';', "semicolons"), new('|', "bars"), Comma, Spaces];

    public string Name { get; }

    /// <summary>The cells, unquoted and trimmed.</summary>
    public string[] Split(string line)
    {
        if (mark == ' ')
        {
            return SpacedCells.Split(line);
        }

        if (!line.Contains('"', StringComparison.Ordinal))
        {
            return line.Split(mark, StringSplitOptions.TrimEntries);
        }

        // The parser gets one record at a time, because titles, comments and the line limit are not CSV.
        using var parser = new CsvParser(new StringReader(line), quoting.Value);
        return parser.Read() ? [.. parser.Record!.Select(cell => cell.Trim())] : [];
    }

    /// <summary>Whether the text stops inside a quoted cell, which then goes on in the next line.</summary>
    public bool EndsInQuotes(string text)
    {
        if (!text.Contains('"', StringComparison.Ordinal))
        {
            return false;
        }

        (bool inQuotes, bool mayOpen) = (false, true);
        foreach (char c in text)
        {
            if (c == '"')
            {
                (inQuotes, mayOpen) = (!inQuotes && mayOpen, inQuotes);
            }
            else if (!inQuotes)
            {
                mayOpen = c == mark || (mayOpen && c == ' ');
            }
        }

        return inQuotes;
    }
}
