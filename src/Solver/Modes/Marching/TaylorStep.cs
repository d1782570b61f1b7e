using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// Two solutions of the radial equation on a short chord, as Taylor series in t = (z − centre)/half. With both in
/// hand, a solution can be carried across the chord either way, together with its error.
/// </summary>
internal sealed class TaylorStep<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxTerms = 160;

    private readonly T centre;
    private readonly T inverseHalf;
    private readonly double forcingOfY;
    private readonly double forcingOfSlope;
    private readonly Series flat;
    private readonly Series sloped;

    public TaylorStep(in ReducedEquation<T> equation, T start, T end)
    {
        T h = 0.5 * (end - start), z = start + h, rho = z + equation.Gap;
        (centre, inverseHalf) = (z, 1 / h);
        LocalRates rates = equation.RatesAt(z);
        double forcing = 2 * h.Magnitude * equation.Uncertainty;
        (forcingOfY, forcingOfSlope) = (forcing * rates.Stiffness, forcing * rates.Friction);

        // The equation in t is (1 + a₁t + a₂t² + a₃t³)ÿ + (b₀ + … + b₃t³)ẏ + (c₀ + c₁t + c₂t²)y = 0.
        T n1 = h / (z * rho * rho), n2 = n1 * h, n3 = n2 * h, n4 = n3 * h, w = equation.TwoIOmega;
        T p = equation.P(z), dp = 2 * w * z + equation.P1;
        T a1 = rho * (rho + 2 * z) * n1, a2 = (2 * rho + z) * n2, a3 = n3;
        T b0 = rho * p * n1, b1 = (p + rho * dp) * n2, b2 = (dp + rho * w) * n3, b3 = w * n4;
        T c0 = equation.V(rho) * n2, c1 = (2 * w * rho + equation.V1) * n3, c2 = w * n4;

        // Entry k + 2 holds the coefficient of t^k, after two zeros that start the recurrence.
        Span<T> f = stackalloc T[MaxTerms + 2], g = stackalloc T[MaxTerms + 2];
        (f[2], g[3]) = (1, 1);
        double threshold = 0.01 * T.Epsilon * T.Epsilon;
        int count = 2;
        for (int small = 0; small < 2 && count < MaxTerms; count++)
        {
            double k = count - 2, scale = -(k + 2) * (k + 1);
            T d1 = (k + 1) * (k * a1 + b0), d2 = k * ((k - 1) * a2 + b1) + c0;
            T d3 = (k - 1) * ((k - 2) * a3 + b2) + c1, d4 = (k - 2) * b3 + c2;
            f[count + 2] = (d1 * f[count + 1] + (d2 * f[count] + d3 * f[count - 1] + d4 * f[count - 2])) / scale;
            g[count + 2] = (d1 * g[count + 1] + (d2 * g[count] + d3 * g[count - 1] + d4 * g[count - 2])) / scale;
            small = f[count + 2].Norm + g[count + 2].Norm > threshold ? 0 : small + 1;
        }

        flat = new Series(f.Slice(2, count).ToArray(), count < MaxTerms);
        sloped = new Series(g.Slice(2, count).ToArray(), count < MaxTerms);
    }

    /// <summary>Carries a solution across the chord.</summary>
    /// <param name="value">The solution at the end that it leaves.</param>
    /// <param name="direction">1 from start to end, −1 from end to start.</param>
    /// <param name="rate">The local rate at the end that it reaches.</param>
    public Crossing Cross(in RadialValue<T> value, int direction, double rate)
    {
        (T f, T df) = flat.AtEnd(-direction);
        (T g, T dg) = sloped.AtEnd(-direction);
        (T fFar, T dfFar) = flat.AtEnd(direction);
        (T gFar, T dgFar) = sloped.AtEnd(direction);
        T inverse = 1 / (f * dg - g * df), half = 1 / inverseHalf;

        (T P, T Q, RadialValue<T> Far) Carry(T y, T slope)
        {
            T dy = slope * half, p = (dg * y - g * dy) * inverse, q = (f * dy - df * y) * inverse;
            return (p, q, new(p * fFar + q * gFar, (p * dfFar + q * dgFar) * inverseHalf, rate, 0, 0));
        }

        // The solution, and the one at right angles to it, which shows what becomes of an admixture.
        (T ofFlat, T ofSloped, RadialValue<T> far) = Carry(value.Y, value.Slope);
        RadialValue<T> across = Carry(-value.Slope.Conjugate / value.Rate, value.Rate * value.Y.Conjugate).Far;
        (T along, double mismatch) = across.Against(far);
        double size = value.Size, farSize = far.Size, growth = mismatch * across.Size / farSize;

        double pSize = ofFlat.Magnitude, qSize = ofSloped.Magnitude;
        double rounding = T.Epsilon * (pSize * flat.Spread + qSize * sloped.Spread);
        double slopeRounding =
            T.Epsilon * inverseHalf.Magnitude * (pSize * flat.SlopeSpread + qSize * sloped.SlopeSpread);
        double forcing = 0.5 * (forcingOfY * pSize + forcingOfSlope * qSize * inverseHalf.Magnitude);
        double atStart = (rounding + (slopeRounding + forcing) / value.Rate) / size;
        double atEnd = (rounding + (slopeRounding + forcing) / rate) / farSize;
        double mixing = value.MixingError + atStart;
        double farMixing = mixing * growth + atEnd;

        // Once the admixture may have taken over, the march follows the wrong solution and its error is unknown.
        double factorError = Math.Max(mixing, farMixing) < RadialValue<T>.LinearLimit
            ? value.FactorError + mixing * along.Magnitude + 0.5 * (atStart + atEnd)
            : double.PositiveInfinity;
        far = far with { FactorError = factorError, MixingError = farMixing };
        return new Crossing(ofFlat, ofSloped, far, Math.Max(mixing, far.MixingError));
    }

    /// <summary>The solution of a crossing as one series, times a factor.</summary>
    public T[] Combine(in Crossing crossing, T factor)
    {
        T p = factor * crossing.OfFlat, q = factor * crossing.OfSloped;
        var coefficients = new T[flat.Coefficients.Length];
        for (int k = 0; k < coefficients.Length; k++)
        {
            coefficients[k] = p * flat.Coefficients[k] + q * sloped.Coefficients[k];
        }

        return coefficients;
    }

    /// <summary>y and y′ at z, from the coefficients that <see cref="Combine"/> gave.</summary>
    public (T Y, T Slope) Evaluate(T[] coefficients, T z)
    {
        T t = (z - centre) * inverseHalf, y = default, derivative = default;
        for (int k = coefficients.Length - 1; k >= 0; k--)
        {
            derivative = derivative * t + y;
            y = y * t + coefficients[k];
        }

        return (y, derivative * inverseHalf);
    }

    /// <summary>A solution on the chord: its weights in the two series, its far end, and its worst admixture.</summary>
    public readonly record struct Crossing(T OfFlat, T OfSloped, RadialValue<T> Far, double MixingError);

    /// <summary>A Taylor series, summed by parity so that both ends cost one pass.</summary>
    private readonly struct Series
    {
        private readonly T even;
        private readonly T odd;
        private readonly T evenSlope;
        private readonly T oddSlope;

        public Series(T[] coefficients, bool converged)
        {
            T evenSum = default, oddSum = default, evenMoment = default, oddMoment = default;
            double spread = converged ? 0 : double.PositiveInfinity, slopeSpread = 0;
            for (int k = coefficients.Length - 1; k >= 0; k--)
            {
                // The two sums trade places at each term, and end with the even one in front.
                (evenSum, oddSum) = (oddSum + coefficients[k], evenSum);
                (evenMoment, oddMoment) = (oddMoment + k * coefficients[k], evenMoment);
                double size = coefficients[k].Magnitude;
                spread += size;
                slopeSpread += k * size;
            }

            (Coefficients, Spread, SlopeSpread) = (coefficients, spread, slopeSpread);
            (even, odd, evenSlope, oddSlope) = (evenSum, oddSum, evenMoment, oddMoment);
        }

        public T[] Coefficients { get; }

        /// <summary>Σ|c_k|, the scale of the rounding error of the value.</summary>
        public double Spread { get; }

        /// <summary>Σk|c_k|, the same for the derivative.</summary>
        public double SlopeSpread { get; }

        public (T Value, T Slope) AtEnd(int t) => (even + t * odd, oddSlope + t * evenSlope);
    }
}
