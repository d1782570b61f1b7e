using System.Globalization;

namespace QnmVerify.Oracles.Reference;

/// <summary>Numbers as cases and remarks print them, in any locale.</summary>
internal static class Show
{
    /// <summary>A number as <c>0.5 - 0.25i</c>, or as <c>0.5</c> when it is real.</summary>
    public static string Number(Complex z, int digits = 15)
    {
        string Part(double x) =>
            (x + 0.0).ToString(string.Create(CultureInfo.InvariantCulture, $"g{digits}"), CultureInfo.InvariantCulture);

        return z.Imaginary == 0
            ? Part(z.Real)
            : $"{Part(z.Real)} {(z.Imaginary < 0 ? '-' : '+')} {Part(Math.Abs(z.Imaginary))}i";
    }
}
