using System.Globalization;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// Compares two CSV texts as numbers, so that another processor's last digits pass and a real change does not.
/// </summary>
/// <remarks>
/// A value may move by <see cref="Tolerance"/> (absolute below 1, relative above) plus the errors of both rows,
/// since each lies within its own of the truth. The error itself depends on rounding and on the precision that the
/// solver picks, so it only has to stay above zero and within <see cref="MaxError"/>. All other cells must be equal.
/// </remarks>
internal static class GoldenComparer
{
    public const double Tolerance = 1e-12;
    public const double MaxError = 2e-10;

    /// <summary>One sentence for each difference; none if the texts agree.</summary>
    public static List<string> Differences(string received, string accepted)
    {
        (string[][] now, string[][] before) = (Cells(received), Cells(accepted));
        if (now.Length != before.Length)
        {
            return [$"There are {now.Length} lines, where {before.Length} were accepted."];
        }

        string[] header = before[0];
        if (!now[0].SequenceEqual(header))
        {
            return [$"The header is {string.Join(',', now[0])}, where {string.Join(',', header)} was accepted."];
        }

        return [.. Enumerable.Range(1, now.Length - 1).SelectMany(
            row => CompareRow(header, now[row], before[row]).Select(difference => $"line {row + 1}, {difference}"))];
    }

    private static string[][] Cells(string text) =>
        [.. text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(line => line.Split(','))];

    private static IEnumerable<string> CompareRow(string[] header, string[] now, string[] before)
    {
        if (now.Length != before.Length)
        {
            return [$"{now.Length} cells, where {before.Length} were accepted"];
        }

        int at = Array.IndexOf(header, "error");
        double errors = Number(before[at]) + Math.Min(Number(now[at]), MaxError);
        return header.Select((column, i) => CompareCell(column, now[i], before[i], errors)).OfType<string>();
    }

    private static string? CompareCell(string column, string nowText, string beforeText, double errors)
    {
        (double now, double before) = (Number(nowText), Number(beforeText));
        string change = $"{column}: {beforeText} became {nowText}";
        if (column == "error")
        {
            return now is > 0 and <= MaxError ? null : change;
        }

        if (column.Split('_') is not [_, .., "re" or "im" or "hz" or "s"])
        {
            return nowText == beforeText ? null : change;
        }

        double moved = Math.Abs(now - before);
        double allowed = (Tolerance * Math.Max(1, Math.Abs(before))) + errors;
        return moved <= allowed
            ? null
            : FormattableString.Invariant($"{change}: moved by {moved:0.0e+0}, allowed {allowed:0.0e+0}");
    }

    private static double Number(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
}
