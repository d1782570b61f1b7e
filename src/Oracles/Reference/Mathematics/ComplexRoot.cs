namespace QnmVerify.Oracles.Reference;

/// <summary>Finds and follows zeros of analytic functions. Math.NET's root finders take real functions only.</summary>
internal static class ComplexRoot
{
    private const int MaxIterations = 25;
    private const int MaxSteps = 4000;

    /// <summary>The zero near a guess, by the secant method. It ends when the steps stop shrinking.</summary>
    public static Complex Near(Func<Complex, Complex> f, Complex guess, double tolerance = 1e-15)
    {
        double scale = Math.Max(1, guess.Magnitude);
        (Complex previous, Complex z) = (guess + (1e-5 * scale), guess);
        Complex previousValue = f(previous);
        for (int i = 0; i < MaxIterations; i++)
        {
            Complex value = f(z);
            Complex step = value == 0 ? 0 : value * (z - previous) / (previousValue - value);
            double last = (z - previous).Magnitude;
            if (last < 1e-7 * scale && !(step.Magnitude < last / 2))
            {
                return z;
            }

            (previous, previousValue, z) = (z, value, z + step);
            if (!(step.Magnitude > tolerance * scale))
            {
                return z;
            }
        }

        return Complex.NaN;
    }

    /// <summary>
    /// Follows a zero as a parameter runs from 0 to 1, in steps too short for it to reach a neighbour.
    /// </summary>
    /// <param name="solve">Gives the zero at a parameter, near a guess.</param>
    /// <param name="start">The zero at parameter 0.</param>
    /// <param name="maxSurprise">How far from its prediction the zero may be found before the step is halved.</param>
    /// <returns>The zero at parameter 1, or NaN if it was lost.</returns>
    public static Complex Follow(Func<double, Complex, Complex> solve, Complex start, double maxSurprise)
    {
        (double t, double step, Complex z, Complex velocity) = (0, 1e-3, start, 0);
        for (int i = 0; i < MaxSteps && t < 1 && step > 1e-9; i++)
        {
            double next = Math.Min(1, t + step);
            Complex predicted = z + (velocity * (next - t));
            Complex found = solve(next, predicted);
            double surprise = (found - predicted).Magnitude / maxSurprise;
            if (surprise <= 1)
            {
                (velocity, z, t) = ((found - z) / (next - t), found, next);
            }

            step *= surprise < 0.2 ? 2 : surprise <= 1 ? 1 : 0.5;
        }

        return t < 1 ? Complex.NaN : z;
    }
}
