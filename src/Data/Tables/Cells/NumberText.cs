using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>Reads the real and complex numbers that programs and people print.</summary>
internal static partial class NumberText
{
    // No number is longer, and the patterns below are quick on any text that is not.
    private const int LongestNumber = 400;

    private const string Mantissa = @"(?:[0-9]*[.,][0-9]+|[0-9]+\.?)";

    // The exponents of C, Fortran, Julia, Mathematica and print. Fortran drops the letter before three digits.
    private const string Exponent = @"(?:(?:[edf]|\*\^| ?[*x×·] ?10\^)(?<exp>[+-]?[0-9]{1,4}))";

    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("0123456789.+-eE");

    [GeneratedRegex(
        $@"^(?<sign>[+-]?) ?(?<digits>{Mantissa})(?:(?<mark>``?)(?<marked>[0-9]+\.?[0-9]*)?| ?\((?<last>{Mantissa})\))?"
        + $@"(?:{Exponent}|(?<=\.[0-9]+)(?<exp>[+-][0-9]{{3}}))?(?: ?(?<suffix>[%°]))?$",
        Options)]
    private static partial Regex Real { get; }

    [GeneratedRegex(
        $@"^(?:\((?<value>[^±()]+)±(?<error>[^±()]+)\){Exponent}?|(?<value>[^±]+)±(?<error>[^±]+))$",
        Options)]
    private static partial Regex PlusMinus { get; }

    [GeneratedRegex(@"^[+-]? ?(?:nan|inf|infinity|∞|indeterminate)(?:16|32)?$", Options)]
    private static partial Regex NotFinite { get; }

    [GeneratedRegex(@"^(?:(?:np\.|numpy\.)?(?:float|complex|int)[a-z0-9]*)[(\[](?<inner>.*)[)\]]$", Options)]
    private static partial Regex Constructor { get; }

    [GeneratedRegex(@"^(?:(?<size>.*?) ?\*? ?(?:im|i|j)|[ij] ?\*? ?(?<size>[0-9.(].*))$", Options)]
    private static partial Regex Imaginary { get; }

    /// <summary>Reads <c>0,5</c>, <c>1.0D-3</c>, <c>1.2`6*^-3</c>, <c>0.139(2)</c>, <c>NaN</c> and the like.</summary>
    public static bool TryParse(string cell, out PrintedNumber number)
    {
        // Nearly every cell is plain, and is read much faster without the patterns.
        if (cell.Length <= LongestNumber && !cell.AsSpan().ContainsAnyExcept(PlainCharacters)
            && double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
        {
            number = Measure(plain, cell);
            return true;
        }

        // NumPy prints a whole array as complex if any of it is.
        return TryParseComplex(cell, out number, out PrintedNumber imaginary) && imaginary.Value == 0;
    }

    /// <summary>
    /// Reads <c>1+2i</c>, <c>(1+2j)</c>, <c>1 + 2im</c>, <c>1+2*I</c>, <c>(1,2)</c> or a real number.
    /// </summary>
    public static bool TryParseComplex(string cell, out PrintedNumber real, out PrintedNumber imaginary)
    {
        (real, imaginary) = (default, default);
        if (cell.Length > LongestNumber)
        {
            return false;
        }

        string text = Normalise(cell);
        if (ReadReal(text) is { } alone)
        {
            real = alone;
            return true;
        }

        bool isBracketed = text is ['(', .. var inside, ')'] && !inside.AsSpan().ContainsAny('(', ')');
        text = isBracketed ? text[1..^1].Trim() : text;
        if (isBracketed && text.Split(',', StringSplitOptions.TrimEntries) is [var first, var second]
            && (ReadReal(first), ReadReal(second)) is ({ } x, { } y))
        {
            (real, imaginary) = (x, y);
            return true;
        }

        // The sum is cut at whichever sign leaves two numbers.
        for (int at = text.Length - 1; at >= 0; at--)
        {
            if ((at == 0 || text[at] is '+' or '-') && ReadImaginary(text[at..]) is { } im
                && (at == 0 ? default(PrintedNumber) : ReadReal(text[..at].TrimEnd(' ', '+'))) is { } re)
            {
                (real, imaginary) = (re, im);
                return true;
            }
        }

        real = ReadReal(text) ?? default;
        return ReadReal(text) is not null;
    }

    public static bool IsNumber(string cell) => TryParse(cell, out _) || TryParseComplex(cell, out _, out _);

    /// <summary>Whether a cell holds a number that is no index or count, and so may be somebody's result.</summary>
    public static bool IsFractional(string cell) => TryParse(cell, out PrintedNumber number)
        ? double.IsFinite(number.Value) && !double.IsInteger(number.Value)
        : TryParseComplex(cell, out _, out _) && cell.AsSpan().ContainsAnyInRange('0', '9');

    // Typeset text has a minus sign or a dash, and a spreadsheet marks a number kept as text with an apostrophe.
    private static string Normalise(string cell)
    {
        string text = string.Join(' ', cell.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .TrimStart('\'').Replace('\u2212', '-').Replace('\u2013', '-')
            .Replace("+/-", "±", StringComparison.Ordinal);
        text = text.EndsWith('i') || text.EndsWith('j') ? text : text.Replace(" +- ", "±", StringComparison.Ordinal);
        return Constructor.Match(text) is { Success: true } call ? $"({call.Groups["inner"].Value})" : text;
    }

    private static PrintedNumber? ReadImaginary(string text)
    {
        if (Imaginary.Match(text.TrimStart('+', '-', ' ')) is not { Success: true } match)
        {
            return null;
        }

        PrintedNumber? size = ReadReal(match.Groups["size"].Length == 0 ? "1" : match.Groups["size"].Value);
        int minuses = text.TakeWhile(c => c is '+' or '-' or ' ').Count(c => c == '-');
        return size is { } found && int.IsOddInteger(minuses) ? found with { Value = -found.Value } : size;
    }

    private static PrintedNumber? ReadReal(string text) =>
        Real.Match(text) is { Success: true } real ? Evaluate(real.Groups)
        : NotFinite.IsMatch(text) ? new PrintedNumber(double.NaN, null, 0)
        : PlusMinus.Match(text) is { Success: true } pair ? WithError(pair.Groups)
        : null;
}
