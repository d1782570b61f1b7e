using System.Globalization;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

// What the digits, the marks and the uncertainty of a number say about its precision.
internal static partial class NumberText
{
    // Beyond this many digits a double is only printed at length: 0.37367 appears as 3.736700000000000021e-01.
    private const int DoubleDigits = 15;

    private static PrintedNumber? WithError(GroupCollection groups)
    {
        string exponent = groups["exp"].Success ? "e" + groups["exp"].Value : "";
        return (ReadReal(groups["value"].Value.Trim() + exponent), ReadReal(groups["error"].Value.Trim() + exponent))
            is ({ } value, { Value: >= 0 } error)
            ? value with
            {
                IsMarked = true,
                Stated = error.Suffix == '%' ? error.Value * Math.Abs(value.Value) / 100 : error.Value,
                Suffix = error.Suffix == '°' ? '°' : value.Suffix,
            }
            : null;
    }

    private static PrintedNumber Evaluate(GroupCollection groups)
    {
        string exponent = groups["exp"].Success ? "e" + groups["exp"].Value : "";
        string plain = groups["sign"].Value + groups["digits"].Value.Replace(',', '.') + exponent;
        PrintedNumber number = Measure(Parse(plain), plain) with { Suffix = groups["suffix"].Value.FirstOrDefault() };
        if (groups["last"].Value.Replace(',', '.') is { Length: > 0 } last)
        {
            double stated = last.Contains('.', StringComparison.Ordinal)
                ? Parse(last + exponent)
                : Parse(last) * Math.Pow(10, Count(plain).Last);
            return number with { IsMarked = true, Stated = stated };
        }

        if (!groups["marked"].Success)
        {
            return number;
        }

        // One of Mathematica's marks counts significant digits, and two count decimals.
        int kept = (int)Math.Min(Parse(groups["marked"].Value), 100);
        int leading = groups["mark"].Length == 2 ? 0 : (number.Last ?? 0) + number.Digits;
        return leading - kept >= (number.Last ?? int.MinValue) || number.Digits > 12
            ? number with { IsMarked = true, Last = leading - kept }
            : number;
    }

    private static double Parse(ReadOnlySpan<char> plain) => double.Parse(plain, CultureInfo.InvariantCulture);

    private static PrintedNumber Measure(double value, ReadOnlySpan<char> plain)
    {
        (int last, int digits) = Count(plain);
        bool isScientific = plain.ContainsAny('e', 'E');
        if (digits > DoubleDigits && double.IsFinite(value))
        {
            Span<char> shorter = stackalloc char[32];
            value.TryFormat(shorter, out int length, "G15", CultureInfo.InvariantCulture);
            (last, digits) = Count(shorter[..length]);
            (last, digits) = (Math.Min(last, -2), digits + last - Math.Min(last, -2));
        }

        // The exponent of a zero says nothing about the digits that were kept.
        bool isBare = !double.IsFinite(value) || (value == 0 && (last >= -1 || isScientific));
        return new PrintedNumber(value, isBare ? null : last, digits) { IsScientific = isScientific };
    }

    private static (int Last, int Digits) Count(ReadOnlySpan<char> plain)
    {
        int marker = plain.IndexOfAny('e', 'E');
        ReadOnlySpan<char> mantissa = marker < 0 ? plain : plain[..marker];
        int point = mantissa.IndexOf('.');
        int first = mantissa.IndexOfAnyInRange('1', '9');
        int exponent = marker < 0 ? 0 : (int)Math.Clamp(Parse(plain[(marker + 1)..]), -999, 999);
        return (
            exponent - (point < 0 ? 0 : mantissa.Length - point - 1),
            first < 0 ? 0 : mantissa.Length - first - (point > first ? 1 : 0));
    }
}
