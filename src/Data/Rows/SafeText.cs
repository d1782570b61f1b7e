using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Data.Rows;

/// <summary>Keeps text that came from a user's file or arguments as text, wherever it is written.</summary>
internal static class SafeText
{
    /// <summary>Spells out control and direction characters, which a terminal would obey.</summary>
    public static string ForScreen(string text) => PlainText.Of(text);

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
