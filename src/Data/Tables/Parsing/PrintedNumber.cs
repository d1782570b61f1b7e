using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>A real number as a table prints it: its value, and one unit in its last digit.</summary>
/// <param name="Value">The number.</param>
/// <param name="Unit">Zero for a bare <c>0</c> or <c>0.0</c>, which shows no precision of its own.</param>
internal readonly partial record struct PrintedNumber(double Value, double Unit)
{
    // A decimal point or comma, Mathematica's precision mark, and the exponents of C, Fortran, Mathematica and print.
    private const string Unsigned =
        @"(?:[0-9]+\.?|[0-9]*[.,][0-9]+)(?:`[0-9.]*)?(?:(?:[ed]|\*\^|\s*[*x×]\s*10\^)[+-]?[0-9]+)?";

    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly SearchValues<char> MantissaCharacters = SearchValues.Create("0123456789.,");
    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("0123456789.+-eE");

    [GeneratedRegex($@"^[+-]?\s*{Unsigned}$", Options)]
    private static partial Regex Real { get; }

    [GeneratedRegex(@"^[+-]?(?:nan|inf|infinity|∞|indeterminate)$", Options)]
    private static partial Regex NotFinite { get; }

    [GeneratedRegex(
        $@"^(?:(?<re>[+-]?\s*{Unsigned})\s*(?=[+-]))?(?<sign>\+\s*-|[+-])?\s*"
        + $@"(?:(?<im>{Unsigned})\s*\*?\s*(?:im|i|j)|[ij](?:\s*\*\s*(?<im>{Unsigned}))?)$",
        Options)]
    private static partial Regex Sum { get; }

    /// <summary>Reads <c>0.5</c>, <c>0,5</c>, <c>1.0D-3</c>, <c>-.889E-01</c>, <c>1.2*^-3</c> or <c>NaN</c>.</summary>
    public static bool TryParse(string cell, out PrintedNumber number)
    {
        // Nearly every cell is plain, and is read much faster without the patterns.
        if (!cell.AsSpan().ContainsAnyExcept(PlainCharacters) && double.TryParse(
            cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
        {
            number = WithUnit(plain, cell);
            return true;
        }

        string text = Normalise(cell);
        bool isFinite = Real.IsMatch(text);
        number = isFinite ? Evaluate(text) : new PrintedNumber(double.NaN, 0);
        return isFinite || NotFinite.IsMatch(text);
    }

    /// <summary>
    /// Reads <c>1+2i</c>, <c>(1+2j)</c>, <c>1 + 2im</c>, <c>1+2*I</c>, <c>(1,2)</c> or a real number.
    /// </summary>
    public static bool TryParseComplex(string cell, out PrintedNumber real, out PrintedNumber imaginary)
    {
        (real, imaginary) = (default, default);
        string text = Normalise(cell);
        if (text is ['(', .. var inner, ')'])
        {
            text = inner.Trim();
            if (text.Split(',') is [var first, var second]
                && TryParse(first, out real) && TryParse(second, out imaginary))
            {
                return true;
            }
        }

        if (Sum.Match(text) is not { Success: true } sum)
        {
            imaginary = default;
            return TryParse(text, out real);
        }

        string sign = sum.Groups["sign"].ValueSpan.EndsWith('-') ? "-" : "";
        real = sum.Groups["re"].Success ? Evaluate(sum.Groups["re"].Value) : default;
        imaginary = Evaluate(sign + (sum.Groups["im"].Success ? sum.Groups["im"].Value : "1"));
        return true;
    }

    // Typeset text has a minus sign or a dash, and a spreadsheet marks a number kept as text with an apostrophe.
    private static string Normalise(string cell) =>
        cell.Trim().TrimStart('\'').Replace('\u2212', '-').Replace('\u2013', '-');

    private static PrintedNumber Evaluate(string text)
    {
        ReadOnlySpan<char> rest = text.AsSpan().TrimStart("+-").TrimStart();
        int end = rest.IndexOfAnyExcept(MantissaCharacters);
        int marker = rest.LastIndexOfAny("eEdD^");
        string plain = (text[0] == '-' ? "-" : "") + (end < 0 ? rest : rest[..end]).ToString().Replace(',', '.')
            + (marker < 0 ? "" : $"e{rest[(marker + 1)..]}");
        return WithUnit(double.Parse(plain, CultureInfo.InvariantCulture), plain);
    }

    private static PrintedNumber WithUnit(double value, ReadOnlySpan<char> plain)
    {
        int marker = plain.IndexOfAny('e', 'E');
        int point = plain.IndexOf('.');
        int decimals = point < 0 ? 0 : (marker < 0 ? plain.Length : marker) - point - 1;
        double exponent = marker < 0 ? 0 : double.Parse(plain[(marker + 1)..], CultureInfo.InvariantCulture);

        // The exponent of a zero says nothing about the digits that were kept.
        bool isBareZero = value == 0 && (decimals <= 1 || marker >= 0);
        double unit = isBareZero ? 0 : Math.Pow(10, exponent - decimals);

        // A whole unit would let 1e5 pass for anything between 0 and 2e5.
        return new PrintedNumber(value, unit < 1 ? unit : Math.Min(unit, Math.Abs(value) / 2));
    }
}
