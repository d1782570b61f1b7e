using MathNet.Numerics.Integration;

namespace QnmVerify.Oracles.Reference;

/// <summary>Integrals over the polar angle, and spherical harmonics from their closed form.</summary>
internal static class Sphere
{
    // Math.NET tabulates this order. Those that it computes are good to only 1e-11.
    private static readonly GaussLegendreRule Rule = new(-1, 1, 64);

    /// <summary>The angles at which <see cref="Integrate(Func{int, Complex})"/> needs its integrand.</summary>
    public static IReadOnlyList<double> Angles { get; } = [.. Rule.Abscissas.Select(Math.Acos)];

    /// <summary>A function's values at the <see cref="Angles"/>.</summary>
    public static T[] Tabulate<T>(Func<double, T> f) => [.. Angles.Select(f)];

    /// <summary>The integral over the sphere of a function of theta, given by the index of the angle.</summary>
    public static Complex Integrate(Func<int, Complex> f)
    {
        Complex sum = 0;
        for (int i = 0; i < Rule.Order; i++)
        {
            sum += Rule.GetWeight(i) * f(i);
        }

        return 2 * Math.PI * sum;
    }

    /// <summary>The projection of eq:angular_inner_product, which takes no complex conjugate.</summary>
    public static Complex Project(Func<int, Complex> f, Complex[] harmonic) =>
        Integrate(i => f(i) * harmonic[i]) / Integrate(i => harmonic[i] * harmonic[i]);

    /// <summary>The coefficient of sY_lm in a function tabulated at the <see cref="Angles"/>.</summary>
    public static Complex Coefficient(Complex[] values, int s, int l, int m)
    {
        double[] spherical = Tabulate(Harmonic(s, l, m));
        return Integrate(i => values[i] * spherical[i]);
    }

    /// <summary>sY_lm at phi = 0 as a function of theta, by Wigner's sum for d^l_{m,-s}.</summary>
    /// <remarks>The sum alternates, and loses about a digit for every three in l - max(|m|, |s|).</remarks>
    public static Func<double, double> Harmonic(int s, int l, int m)
    {
        double norm = Math.Sqrt((2 * l + 1) / (4 * Math.PI)
            * (double)Wigner.Binomial(2 * l, l + s) / (double)Wigner.Binomial(2 * l, l + m));
        var terms = Enumerable.Range(0, l - s + 1)
            .Select(k => (Weight: (double)(Wigner.Binomial(l - s, k) * Wigner.Binomial(l + s, k + s - m)), K: k))
            .Where(term => term.Weight != 0)
            .Select(term => (Weight: Wigner.Parity(l + m - s - term.K) * term.Weight, Power: (2 * term.K) + s - m))
            .ToArray();
        return theta => norm * terms.Sum(term =>
            term.Weight * Math.Pow(Math.Cos(theta / 2), term.Power) * Math.Pow(
                Math.Sin(theta / 2), 2 * l - term.Power));
    }
}
