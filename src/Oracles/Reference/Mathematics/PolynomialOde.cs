namespace QnmVerify.Oracles.Reference;

/// <summary>A solution of a second-order equation at a point.</summary>
internal readonly record struct OdeState(Complex At, Complex Value, Complex Slope);

/// <summary>Integrates p y'' + q y' + w y = 0 in the complex plane by Taylor steps, to rounding error.</summary>
/// <param name="coefficients">Gives p, q and w, polynomials of degree 4 at most, as series around a point.</param>
/// <param name="reach">The longest safe step from a point: well short of any other singular point.</param>
/// <param name="centre">
/// Where the polynomials are stored. Between the singular points, they lose the fewest digits.
/// </param>
internal sealed class PolynomialOde(
    Func<PowerSeries, (PowerSeries P, PowerSeries Q, PowerSeries W)> coefficients,
    Func<Complex, double> reach,
    double centre = 0)
{
    private const int Degree = 4;
    private const int MaxTerms = 400;
    private const int MaxSteps = 2000;

    private readonly (PowerSeries P, PowerSeries Q, PowerSeries W) atCentre =
        coefficients(PowerSeries.Variable(centre));

    /// <summary>Carries a solution along the straight line to another point.</summary>
    public OdeState Carry(OdeState state, Complex to)
    {
        for (int step = 0; state.At != to; step++)
        {
            Complex rest = to - state.At;
            double length = reach(state.At);
            if (step == MaxSteps || !(length > 0))
            {
                return new OdeState(to, Complex.NaN, Complex.NaN);
            }

            Complex next = rest.Magnitude <= length ? to : state.At + (rest * (length / rest.Magnitude));
            state = Sum(state.At, next, [state.Value, state.Slope * (next - state.At)]);
        }

        return state;
    }

    private OdeState Sum(Complex from, Complex to, ReadOnlySpan<Complex> firstTerms)
    {
        // In t = (x - from) / h the equation couples each term to the few before it.
        Complex h = to - from;
        Span<Complex> p = Scaled(atCentre.P, from - centre, h, 0, stackalloc Complex[Degree + 3]);
        Span<Complex> q = Scaled(atCentre.Q, from - centre, h, 1, stackalloc Complex[Degree + 3]);
        Span<Complex> w = Scaled(atCentre.W, from - centre, h, 2, stackalloc Complex[Degree + 3]);
        Span<Complex> terms = stackalloc Complex[MaxTerms];
        firstTerms.CopyTo(terms);
        Complex value = 0;
        Complex slope = 0;
        for (int n = 0, small = 0; n < MaxTerms; n++)
        {
            if (n >= firstTerms.Length)
            {
                Complex known = 0;
                for (int back = 1; back <= n && back < p.Length; back++)
                {
                    int k = n - back;
                    known += terms[k] * ((((p[back] * (k - 1)) + q[back]) * k) + w[back]);
                }

                terms[n] = -known / (p[0] * (n * (n - 1)));
            }

            value += terms[n];
            slope += terms[n] * n;
            small = Size(terms[n]) * n <= 1e-17 * (Size(value) + Size(slope)) ? small + 1 : 0;
            if (small > Degree)
            {
                return new OdeState(to, value, slope / h);
            }
        }

        return new OdeState(to, Complex.NaN, Complex.NaN);
    }

    /// <summary>The coefficients of (h t)^shift f(from + h t), by Horner's rule.</summary>
    private static Span<Complex> Scaled(PowerSeries f, Complex from, Complex h, int shift, Span<Complex> result)
    {
        Span<Complex> shifted = result[shift..];
        for (int k = Degree; k >= 0; k--)
        {
            for (int j = Degree; j > 0; j--)
            {
                shifted[j] = (shifted[j] * from) + shifted[j - 1];
            }

            shifted[0] = (shifted[0] * from) + f[k];
        }

        Complex power = 1;
        for (int j = 0; j < result.Length; j++, power *= h)
        {
            result[j] *= power;
        }

        return result;
    }

    private static double Size(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary);
}
