using System.Globalization;
using System.Text;

namespace QnmVerify.Data.Rows;

/// <summary>Keeps text that came from a user's file or arguments as text, wherever it is written.</summary>
internal static class SafeText
{
    /// <summary>Spells out control and direction characters, which a terminal would obey.</summary>
    public static string ForScreen(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator)
            {
                safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}");
            }
            else
            {
                safe.Append(c);
            }
        }

        return safe.ToString();
    }

    /// <summary>A CSV cell, quoted when it must be, that a spreadsheet will not run as a formula.</summary>
    public static string ForCsv(string text)
    {
        string safe = ForScreen(text);
        if (safe.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
        {
            safe = "'" + safe;
        }

        return safe.AsSpan().ContainsAny(",;\"") ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }
}
