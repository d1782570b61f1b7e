using System.Globalization;
using System.Numerics;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Data.Waveforms;

/// <summary>Modes, amplitudes, harmonics and times on the command line.</summary>
internal static class RingdownSyntax
{
    public static ModeId Mode(string text)
    {
        try
        {
            return ModeId.Parse(text);
        }
        catch (FormatException refusal)
        {
            throw new InputException(refusal.Message, refusal);
        }
    }

    /// <summary>Reads <c>221=-2+i</c>.</summary>
    public static KeyValuePair<ModeId, Complex> Amplitude(string text) => text.LastIndexOf('=') is >= 0 and int at
        ? new(Mode(text[..at]), NumberSyntax.ParseComplex(text[(at + 1)..], $"The amplitude of {text[..at]}"))
        : throw new InputException($"Give one file of amplitudes, or items such as 220=1 221=-2+i, not '{text}'.");

    /// <summary>Reads <c>2,-2</c>, or <c>44</c> for short.</summary>
    public static (int L, int M) Harmonic(string text) => text.Split(',') switch
    {
        [[>= '0' and <= '9' and var l, >= '0' and <= '9' and var m]] => (l - '0', m - '0'),
        [string l, string m] =>
            (NumberSyntax.ParseInteger(l, "A harmonic's l"), NumberSyntax.ParseInteger(m, "A harmonic's m")),
        _ => throw new InputException($"'{text}' is not a harmonic. Write l,m, or 44 for short."),
    };

    /// <summary>Reads single times and ranges <c>first:last:step</c>, separated by commas.</summary>
    public static double[] Times(string text, string option, int limit)
    {
        List<double> times = [];
        foreach (string item in NumberSyntax.Normalise(text).Split(','))
        {
            double[] numbers = Array.ConvertAll(item.Split(':'), number => NumberSyntax.ParseReal(number, option));
            (double first, double last, double step) = numbers switch
            {
                [double only] => (only, only, 1),
                [double from, double to, > 0 and double by] when from <= to => (from, to, by),
                _ => throw new InputException(
                    $"{option} takes rising ranges first:last:step, as in 0:50:0.5, not '{item}'."),
            };
            double count = Math.Floor(((last - first) / step) + 1e-9) + 1;
            if (!(times.Count + count <= limit))
            {
                throw new InputException(FormattableString.Invariant($"{option} takes at most {limit} times."));
            }

            times.AddRange(Enumerable.Range(0, (int)count).Select(i => i == 0 ? first : Tidy(first, i * step)));
        }

        return [.. times];
    }

    // The sum without the last digits of its terms, so that 0:1:0.1 holds 0.3 and not 0.30000000000000004.
    private static double Tidy(double first, double offset)
    {
        int decimals = 14 - (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(first), offset)));
        string format = string.Create(CultureInfo.InvariantCulture, $"F{Math.Max(0, decimals)}");
        string rounded = (first + offset).ToString(format, CultureInfo.InvariantCulture);
        return double.Parse(rounded, CultureInfo.InvariantCulture) is var time and not 0 ? time : 0;
    }
}
