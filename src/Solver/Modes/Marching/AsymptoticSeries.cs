using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The solution y = 1/ρ + … at large ρ = r − r₋. Its series diverges, so it serves only beyond a radius at which
/// the smallest term is below the rounding error.
/// </summary>
internal sealed class AsymptoticSeries<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxTerms = 200;

    private readonly ReducedEquation<T> equation;
    private readonly T[] terms;
    private readonly double[] sizes;

    /// <param name="equation">The equation.</param>
    /// <param name="direction">The direction in which the series will be used.</param>
    public AsymptoticSeries(in ReducedEquation<T> equation, Complex direction)
    {
        this.equation = equation;
        Span<T> buffer = stackalloc T[MaxTerms];
        Radius = Math.Max(2, -Math.Log(T.Epsilon) / equation.TwoIOmega.Magnitude);
        int count;
        while ((count = Expand(buffer, T.From(Complex.Conjugate(direction)))) == 0)
        {
            Radius = Radius < 1e9 ? 1.2 * Radius : throw ConvergenceException.Because(
                $"The large-r series does not converge for omega = {(equation.TwoIOmega.TimesI / -2).ToComplex()}.");
        }

        terms = buffer[..count].ToArray();
        sizes = Array.ConvertAll(terms, term => term.Magnitude);
    }

    /// <summary>The least |ρ| at which the series may be used.</summary>
    public double Radius { get; }

    public RadialValue<T> At(T z)
    {
        T inverse = 1 / (z + equation.Gap), t = Radius * inverse, u = default, derivative = default;
        double tSize = t.Magnitude, spread = 0;
        for (int k = terms.Length - 1; k >= 0; k--)
        {
            derivative = derivative * t + u;
            u = u * t + terms[k];
            spread = spread * tSize + sizes[k];
        }

        // The first term is exact, and the rate is so much larger than y′/y that errors hardly mix.
        double error = (T.Epsilon * spread + equation.Uncertainty * (spread - 1)) / u.Magnitude;
        return new(
            u * inverse, -((u + t * derivative) * inverse * inverse), equation.TwoIOmega.Magnitude, error, error);
    }

    /// <summary>The terms at <see cref="Radius"/>. Returns their number, or 0 if they diverge or cancel.</summary>
    private int Expand(Span<T> buffer, T inverseDirection)
    {
        // P in powers of ρ is 2iωρ² + p₁ρ + p₀.
        T gap = equation.Gap, p1 = equation.P1 - 2 * equation.TwoIOmega * gap, p0 = equation.P(-gap);
        T divisor = 1 / (Radius * equation.TwoIOmega), sum = 1, phase = 1;
        double spread = 1, allowedLoss = Math.Pow(T.Epsilon, -0.06);
        buffer[0] = 1;
        for (int k = 1; k < buffer.Length; k++)
        {
            T near = (k * (k + 1) - k * p1 + equation.V1) * buffer[k - 1];
            T far = k == 1 ? default : (equation.V0 - (k - 1) * (k * gap + p0)) * buffer[k - 2];
            buffer[k] = (near + far / Radius) * divisor / k;
            phase *= inverseDirection;
            sum += buffer[k] * phase;
            spread += buffer[k].Magnitude;
            if (buffer[k].Magnitude + buffer[k - 1].Magnitude < T.Epsilon * Math.Min(1, sum.Magnitude))
            {
                return spread <= allowedLoss * sum.Magnitude ? k + 1 : 0;
            }

            if (spread > 1e6)
            {
                break;
            }
        }

        return 0;
    }
}
