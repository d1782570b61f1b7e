namespace QnmVerify.Oracles.Reference;

/// <summary>The first terms of a Taylor series in one variable, for applying differential operators exactly.</summary>
internal sealed class PowerSeries
{
    /// <summary>How many terms are kept. Each derivative spoils the last good one, so six may be taken.</summary>
    public const int Length = 7;

    private readonly Complex[] terms = new Complex[Length];

    private PowerSeries(Func<int, Complex> term)
    {
        for (int k = 0; k < Length; k++)
        {
            terms[k] = term(k);
        }
    }

    public Complex Value => terms[0];

    public Complex this[int k] => terms[k];

    public static implicit operator PowerSeries(Complex value) => new(k => k == 0 ? value : 0);

    public static implicit operator PowerSeries(double value) => (Complex)value;

    public static PowerSeries operator +(PowerSeries f, PowerSeries g) => new(k => f[k] + g[k]);

    public static PowerSeries operator -(PowerSeries f, PowerSeries g) => new(k => f[k] - g[k]);

    public static PowerSeries operator *(PowerSeries f, PowerSeries g) => new(k => Convolve(f, g, k));

    public static PowerSeries operator /(PowerSeries f, PowerSeries g)
    {
        PowerSeries quotient = 0;
        for (int k = 0; k < Length; k++)
        {
            quotient.terms[k] = (f[k] - Convolve(quotient, g, k)) / g.Value;
        }

        return quotient;
    }

    /// <summary>The independent variable, around a point.</summary>
    public static PowerSeries Variable(Complex at) => new(k => k switch { 0 => at, 1 => 1, _ => 0 });

    /// <summary>The sine of the independent variable, around an angle.</summary>
    public static PowerSeries Sine(double angle) => Solve(0, 1, Math.Sin(angle), Math.Cos(angle));

    /// <summary>The solution of y'' + p y' + q y = 0 with the given value and slope.</summary>
    public static PowerSeries Solve(PowerSeries p, PowerSeries q, Complex value, Complex slope)
    {
        PowerSeries y = new(k => k switch { 0 => value, 1 => slope, _ => 0 });
        for (int k = 2; k < Length; k++)
        {
            y.terms[k] = -(Convolve(p, y.Derivative(), k - 2) + Convolve(q, y, k - 2)) / (k * (k - 1));
        }

        return y;
    }

    public PowerSeries Derivative() => new(k => k + 1 < Length ? (k + 1) * terms[k + 1] : 0);

    private static Complex Convolve(PowerSeries f, PowerSeries g, int k)
    {
        Complex sum = 0;
        for (int j = 0; j <= k; j++)
        {
            sum += f[j] * g[k - j];
        }

        return sum;
    }
}
