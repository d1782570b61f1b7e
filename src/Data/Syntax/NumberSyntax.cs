using System.Globalization;
using System.Numerics;

namespace QnmVerify.Data.Syntax;

/// <summary>Numbers on the command line. The locale is ignored, and each error names the option.</summary>
internal static class NumberSyntax
{
    public static int ParseInteger(string text, string option) => TryParseInteger(text, out int value)
        ? value
        : throw new InputException($"{option} must be a whole number, not '{text}'.");

    public static int ParseInteger(string text, string option, int min, int max) =>
        TryParseInteger(text, out int value) && value >= min && value <= max
            ? value
            : throw new InputException($"{option} must be a whole number from {min} to {max}, not '{text}'.");

    public static double ParseReal(string text, string option) => TryParseReal(Normalise(text), out double value)
        ? value
        : throw new InputException($"{option} must be a finite number, such as 0.7 or 1e-8, not '{text}'.");

    public static double ParsePositive(string text, string option) => ParseReal(text, option) is > 0 and var value
        ? value
        : throw new InputException($"{option} must be above zero, not '{text}'.");

    /// <summary>Reads <c>1</c>, <c>-i</c>, <c>0.5+2e-1i</c> or Python's <c>(0.5+0.2j)</c>.</summary>
    public static Complex ParseComplex(string text, string option)
    {
        string body = Normalise(text).Replace(" ", "", StringComparison.Ordinal);
        if (body is ['(', .. var inner, ')'])
        {
            body = inner;
        }

        (string real, string imaginary) = (body, "0");
        if (body is [.. var sum, 'i' or 'j' or 'I' or 'J'])
        {
            int split = sum.Length - 1;
            while (split > 0 && (sum[split] is not ('+' or '-') || sum[split - 1] is 'e' or 'E'))
            {
                split--;
            }

            (real, imaginary) = split > 0 ? (sum[..split], sum[split..]) : ("0", sum);
            imaginary = imaginary is "" or "+" or "-" ? imaginary + "1" : imaginary;
        }

        return TryParseReal(real, out double re) && TryParseReal(imaginary, out double im)
            ? new Complex(re, im)
            : throw new InputException($"{option} takes finite numbers such as 1, -1, i or 0.6-0.8i, not '{text}'.");
    }

    /// <summary>Writes a number so that <see cref="ParseComplex"/> reads it back.</summary>
    public static string Format(Complex value) => value.Imaginary == 0
        ? value.Real.ToString(CultureInfo.InvariantCulture)
        : string.Create(
            CultureInfo.InvariantCulture, $"{value.Real}{(value.Imaginary > 0 ? "+" : "")}{value.Imaginary}i");

    /// <summary>Accepts the Unicode minus, which comes with numbers pasted from papers.</summary>
    public static string Normalise(string text) => text.Replace('\u2212', '-').Trim();

    private static bool TryParseInteger(string text, out int value) =>
        int.TryParse(Normalise(text), NumberStyles.Integer, CultureInfo.InvariantCulture, out value);

    private static bool TryParseReal(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
}
