using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The solution that is regular at the horizon, up to a factor, as a power series in z = r − r₊. Unlike Leaver's
/// series it reaches |x| = 1, where neither solution outgrows the other however damped the mode is.
/// </summary>
internal static class HorizonStart
{
    private const int MaxTerms = 40_000;
    private const int Rescaling = 300;

    /// <param name="equation">The equation.</param>
    /// <param name="z">The point.</param>
    /// <param name="isAsymptotic">
    /// Whether to stop at the first negligible terms. The terms rise again where n passes −Re c₀, and
    /// <see cref="MatchingPath"/> knows when that rise is negligible too. The point may then lie beyond r₊ − r₋.
    /// </param>
    public static RadialValue<T> At<T>(in ReducedEquation<T> equation, T z, bool isAsymptotic)
        where T : unmanaged, IScalar<T>
    {
        // y = ρᵖf with p = −4iω, an exponent at r₋, so that the coefficients of f obey a recurrence of three terms.
        T gap = equation.Gap, w = equation.TwoIOmega, p = -2 * w, c0 = equation.P0 / gap, scale = -z / gap;
        T near1 = 2 * p + equation.P1, near0 = w * gap + p * (p - 1 + equation.P1 - w * gap) + equation.V1;
        double resonance = isAsymptotic ? 0 : 4 - 1.5 * c0.ToComplex().Real, c0Size = c0.Magnitude;
        double nearSize = p.Norm + (p * equation.P1).Magnitude + equation.V1.Magnitude;
        (T term, T below, T sum, T moment) = (1, default, 1, default);

        // Moduli would overstate how errors grow, so a made-up error with a turning phase is carried along.
        (Complex slip, Complex slipBelow, Complex turn) = (0, 0, 1);
        (double error, double momentError, int power) = (T.Epsilon, 0, 0);
        for (int n = 0, small = 0; small < 3 || n < resonance; n++)
        {
            T factor = scale / ((n + 1) * (n + c0));
            T near = factor * (n * (n - 1.0) + n * near1 + near0), far = factor * z * w * (n + p);
            double made = (near.Magnitude + factor.Magnitude * nearSize) * term.Magnitude + (far * below).Magnitude;
            (term, below) = (near * term + far * below, term);
            made += term.Magnitude * (n + c0Size) / (n + c0).Magnitude;
            turn *= new Complex(-0.6, 0.8);
            (slip, slipBelow) = (near.ToComplex() * slip + far.ToComplex() * slipBelow + 2 * made * turn, slip);

            double unit = Math.ScaleB(1, power), size = term.Magnitude + below.Magnitude;
            double wrong = unit * equation.Uncertainty * (slip.Magnitude + made);
            (sum, moment) = (sum + unit * term, moment + (n + 1) * unit * term);
            (error, momentError) = (error + wrong, momentError + (n + 1) * wrong);
            small = (n + 1) * unit * size > T.Epsilon * sum.Magnitude ? 0 : small + 1;
            if (n == MaxTerms || !double.IsFinite(error))
            {
                error = double.PositiveInfinity;
                break;
            }

            // Before they rise again, the terms can fall below the range of a double.
            if (size > 0 && Math.Abs(Math.ILogB(size)) > Rescaling)
            {
                int shift = Math.ILogB(size);
                double back = Math.ScaleB(1, -shift);
                (term, below, power) = (back * term, back * below, power + shift);
                (slip, slipBelow) = (back * slip, back * slipBelow);
            }
        }

        T logSlope = p / (z + gap);
        var value = new RadialValue<T>(sum, moment / z + logSlope * sum, equation.RatesAt(z).Fastest, 0, 0);
        double slopeError = momentError / z.Magnitude + logSlope.Magnitude * error;
        return value with { MixingError = (error + slopeError / value.Rate) / value.Size };
    }
}
