using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// Leaver's series (Eq. (16), eq:leaver_method_s) on the disc |x| ≤ |x₀| round the horizon, where x₀ is the first
/// corner of a path. It is a series in w = x/x₀, so its terms are its coefficients on the rim. It starts from a₀ = 1.
/// </summary>
internal sealed class HorizonSeries<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxTerms = 6000;

    private readonly double momentError;

    /// <param name="equation">The equation.</param>
    /// <param name="corner">z at x₀.</param>
    /// <param name="singular">Whether to take the solution that goes as w^(1 − c₀), not the regular one.</param>
    /// <param name="derivatives">How many derivatives of the series must converge.</param>
    /// <param name="arena">The memory for its terms, or null for the heap.</param>
    public HorizonSeries(in RadialEquation<T> equation, T corner, bool singular, int derivatives, Arena? arena = null)
    {
        (Equation, Rim) = (equation, corner / (corner + equation.Hole.Gap));
        Exponent = singular ? 1 - equation.C0 : default;
        var recurrence = new LeaverRecurrence<T>(equation, singular);
        var terms = new BlockList<T>(arena ?? Arena.Heap, 64);
        var errors = new BlockList<double>(arena ?? Arena.Heap, 64);
        terms.Add(1);
        errors.Add(0);
        double carried = 0;
        T previous = default, current = 1, rimSquared = Rim * Rim;
        double uncertainty = equation.Uncertainty, c0Size = recurrence.Alpha0.Magnitude, largest = 1;

        // Terms can rise again where n passes −Re c₀, since α_n is small there.
        double resonance = Math.Min(-recurrence.Alpha0.ToComplex().Real + 2, 60);
        for (int n = 0, small = 0; small < 3 || n < resonance; n++)
        {
            T inverse = 1 / recurrence.Alpha(n);
            T p = recurrence.Beta(n) * inverse * Rim, q = recurrence.Gamma(n) * inverse * rimSquared;
            T near = p * current, far = q * previous;
            (previous, current) = (current, -(near + far));
            double size = current.Magnitude;
            terms.Add(current);
            errors.Add(
                uncertainty * (near.Magnitude + far.Magnitude + (n + 1) * (n + c0Size) * inverse.Magnitude * size));

            // Earlier errors grow by the larger root of t² + pt + q.
            carried = carried * 0.5 * (p.Magnitude + Math.Sqrt((p * p - 4 * q).Magnitude)) + errors[^1];
            SumError += carried;
            momentError += (n + 1) * carried;
            for (int k = 0; k < derivatives; k++)
            {
                size *= Math.Max(1, n + 1 - k);
            }

            largest = Math.Max(largest, size);
            small = size > 0.1 * T.Epsilon * largest ? 0 : small + 1;
            if (n == MaxTerms)
            {
                SumError = double.PositiveInfinity;
                break;
            }
        }

        (Terms, TermErrors) = (terms.Block, errors.Block);
    }

    public RadialEquation<T> Equation { get; }

    /// <summary>x₀.</summary>
    public T Rim { get; }

    /// <summary>The power of w in front of the series.</summary>
    public T Exponent { get; }

    /// <summary>a_n x₀ⁿ.</summary>
    public Block<T> Terms { get; }

    /// <summary>The error that each term's own step of the recurrence made.</summary>
    public Block<double> TermErrors { get; }

    /// <summary>An estimate of the error of the series anywhere on the disc.</summary>
    public double SumError { get; }

    /// <summary>The solution at the corner, where w = 1.</summary>
    public RadialValue<T> AtCorner(double rate)
    {
        T u = default, moment = default;
        for (int n = Terms.Length - 1; n >= 0; n--)
        {
            u += Terms[n];
            moment += n * Terms[n];
        }

        // y = (1 − x)u/2b and dx/dr = (1 − x)²/2b.
        T toY = (1 - Rim) / Equation.Hole.Gap, toSlope = toY * toY * (1 - Rim) / Rim;
        T logFactor = Exponent - Rim / (1 - Rim);
        var value = new RadialValue<T>(toY * u, toSlope * (moment + logFactor * u), rate, 0, 0);
        double slopeError = toSlope.Magnitude * (momentError + Equation.Uncertainty * (Exponent * u).Magnitude);
        double relative = T.Epsilon + (toY.Magnitude * SumError + slopeError / rate) / value.Size;
        return value with { FactorError = relative, MixingError = relative };
    }
}
