using QnmVerify.Oracles;
using QnmVerify.Oracles.Runs;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>The map of the digits that a subject reaches, as a table of coloured cells.</summary>
internal static class DigitsTable
{
    public const string Key =
        "Each cell gives the digits of its worst case: -log10 of the difference from our value, which is absolute "
        + "below 1 and relative above. Darker blue is more digits. A red cell with a cross misses the claimed "
        + "tolerance. Point at a cell for its case.";

    public static void Add(HtmlPage page, CheckResult result)
    {
        IReadOnlyList<DigitsCell> cells = DigitsMap.Of(result);
        int[] bands = [.. cells.Select(cell => cell.Band).Distinct().Order()];
        page.Text("h3", result.Check.Name).Table(
            bands.Select(band => DigitsMap.Bands[band].Name).Prepend("Overtone, by spin"),
            cells.GroupBy(cell => cell.N).Select(row => bands
                .Select(band => row.FirstOrDefault(cell => cell.Band == band) is { } cell ? Markup(cell) : "")
                .Prepend(Invariant($"n = {row.Key}"))));
    }

    private static string Markup(DigitsCell cell)
    {
        (string colour, string mark) = cell.Worst.Passed
            ? (Invariant($"hsl(205, 75%, {97 - (2.2 * cell.Digits):0}%)"), "")
            : (Invariant($"hsl(5, 85%, {Math.Min(90, 68 + (2.5 * cell.Digits)):0}%)"), " &#215;");
        string title = HtmlPage.Escape($"{cell.Worst.Description}: {Wording.Cause(cell.Worst)}");
        return $"<span class=\"cell\" style=\"background: {colour}\" title=\"{title}\">"
            + Invariant($"{cell.Digits:0.0}{mark}</span>");
    }
}
