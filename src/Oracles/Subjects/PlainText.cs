using System.Globalization;
using System.Text;

namespace QnmVerify.Oracles.Subjects;

/// <summary>Keeps somebody else's text as text, on a screen and in XML.</summary>
internal static class PlainText
{
    /// <summary>Spells out the characters that a terminal would obey, or that XML cannot hold.</summary>
    public static string Of(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool harmful = rune.Value is 0xFFFE or 0xFFFF
                || Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
                    or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
            safe.Append(harmful ? string.Create(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}") : rune.ToString());
        }

        return safe.ToString();
    }

    /// <summary>The same, of no more than the start of a long text.</summary>
    public static string Start(string text, int length = 300) =>
        text.Length <= length ? Of(text) : Of(text[..length]) + "...";
}
