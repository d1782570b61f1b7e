using System.Runtime.Intrinsics;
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

    private readonly T gap;
    private readonly double rate;
    private readonly double uncertainty;
    private readonly Block<(T Value, double Size)> terms;

    /// <param name="equation">The equation.</param>
    /// <param name="direction">The direction in which the series will be used.</param>
    /// <param name="arena">The memory for its terms, or null for the heap.</param>
    public AsymptoticSeries(in ReducedEquation<T> equation, Complex direction, Arena? arena = null)
    {
        (gap, rate, uncertainty) = (equation.Gap, equation.TwoIOmega.Magnitude, equation.Uncertainty);
        terms = (arena ?? Arena.Heap).TakeUninitialised<(T, double)>(MaxTerms);
        Radius = Math.Max(2, -Math.Log(T.Epsilon) / rate);
        int count;
        while ((count = Expand(equation, T.From(Complex.Conjugate(direction)))) == 0)
        {
            Radius = Radius < 1e9 ? 1.2 * Radius : throw ConvergenceException.Because(
                $"The large-r series does not converge for omega = {(equation.TwoIOmega.TimesI / -2).ToComplex()}.");
        }

        terms = terms.First(count);
    }

    /// <summary>The least |ρ| at which the series may be used.</summary>
    public double Radius { get; }

    public RadialValue<T> At(T z)
    {
        T inverse = 1 / (z + gap), t = Radius * inverse, u = default, derivative = default;
        double tSize = t.Magnitude, spread = 0;
        for (int k = terms.Length - 1; k >= 0; k--)
        {
            derivative = derivative * t + u;
            u = u * t + terms[k].Value;
            spread = spread * tSize + terms[k].Size;
        }

        // The first term is exact, and the rate is so much larger than y′/y that errors hardly mix.
        double error = (T.Epsilon * spread + uncertainty * (spread - 1)) / u.Magnitude;
        return new(u * inverse, -((u + t * derivative) * inverse * inverse), rate, error, error);
    }

    /// <summary>The same at four points, with an admixture of at least <paramref name="remainder"/>.</summary>
    public void At<TLanes>(TLanes z, double remainder, out RadialLanes<T, TLanes> value)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        TLanes inverse = 1 / (z + gap), t = Radius * inverse, u = default, derivative = default;
        RealLanes tSize = t.Magnitude, spread = default;
        ReadOnlySpan<(T Value, double Size)> series = terms.Span;
        for (int k = series.Length - 1; k >= 0; k--)
        {
            derivative = TLanes.MultiplyAdd(t, derivative, u);
            u = TLanes.MultiplyAdd(t, u, series[k].Value);
            spread = spread * tSize + Lanes.All(series[k].Size);
        }

        (value.Y, value.Slope) = (u * inverse, -((u + t * derivative) * inverse * inverse));
        value.Rate = Lanes.All(rate);
        value.FactorError = (T.Epsilon * spread + uncertainty * (spread - RealLanes.One)) / u.Magnitude;
        value.MixingError = Vector256.Max(value.FactorError, Lanes.All(remainder));
    }

    /// <summary>The terms at <see cref="Radius"/>. Returns their number, or 0 if they diverge or cancel.</summary>
    private int Expand(in ReducedEquation<T> equation, T inverseDirection)
    {
        // P in powers of ρ is 2iωρ² + p₁ρ + p₀.
        T p1 = equation.P1 - 2 * equation.TwoIOmega * gap, p0 = equation.P(-gap);
        T divisor = 1 / (Radius * equation.TwoIOmega), inverseRadius = (T)1 / Radius;
        T sum = 1, phase = 1, current = 1, previous = default;
        double spread = 1, lastSize = 1, turningPoint = Radius * rate + p1.Magnitude + 2;
        Span<(T, double)> series = terms.Span;
        series[0] = (1, 1);
        for (int k = 1; k < series.Length; k++)
        {
            T near = (k * (k + 1) - k * p1 + equation.V1) * current;
            T far = (equation.V0 - (k - 1) * (k * gap + p0)).TimesReal(inverseRadius) * previous;
            (previous, current) = (current, (near + far) * (divisor / k));
            double size = current.Magnitude, tail = size + lastSize;
            series[k] = (current, size);
            phase *= inverseDirection;
            sum += current * phase;
            spread += size;
            if (tail < T.Epsilon && tail < T.Epsilon * sum.Magnitude)
            {
                return spread <= Math.Pow(T.Epsilon, -0.06) * sum.Magnitude ? k + 1 : 0;
            }

            // Past the turning point, terms that have begun to grow do so for good.
            if (spread > 1e6 || (k > turningPoint && size > lastSize))
            {
                break;
            }

            lastSize = size;
        }

        return 0;
    }
}
