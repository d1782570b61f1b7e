using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// Leaver's continued fraction, inverted at a row k: β_k + α_k·a_{k+1}/a_k + γ_k·a_{k−1}/a_k, with the first ratio
/// from the minimal solution and the second from the solution that starts at a₀. It vanishes at a mode.
/// </summary>
/// <param name="depth">The least number of rows.</param>
/// <param name="inversion">The row k.</param>
internal sealed class ContinuedFraction<T>(int depth, int inversion) : ModeCondition<T>
    where T : unmanaged, IScalar<T>
{
    // Beyond this many rows the Wronskian is the quicker.
    private const int MaxDepth = 3000;
    private const int RowsPerDivision = 8;

    private double error;

    /// <summary>The number of rows that the fraction needed.</summary>
    public int Depth => depth;

    /// <summary>Lengthens the fraction until its tail matters less than its rounding.</summary>
    public override (T Value, double Error) Start(in RadialEquation<T> equation)
    {
        while (true)
        {
            (T value, double rounding, double truncation) = Sum(equation);
            if (truncation <= 0.25 * rounding)
            {
                return (value, error = rounding + truncation);
            }

            if (depth >= (T.IsExtended ? 2 * MaxDepth : MaxDepth))
            {
                return (value, double.PositiveInfinity);
            }

            depth += depth / 2;
        }
    }

    /// <summary>
    /// The trial frequencies are so near the first that its error serves for all. Each ratio is carried as a
    /// fraction over several rows, since a division in every row would take most of the time.
    /// </summary>
    public override (T Value, double Error) Evaluate(in RadialEquation<T> equation)
    {
        var recurrence = new LeaverRecurrence<T>(equation);
        T above = LeaverTail.At(recurrence, equation.Omega * equation.Hole.B, depth).Ratio;
        for (int n = depth; n > inversion;)
        {
            T divisor = 1;
            for (int last = Math.Max(inversion, n - RowsPerDivision); n > last; n--)
            {
                T next = recurrence.Beta(n) * divisor + recurrence.Alpha(n) * above;
                (above, divisor) = (-(recurrence.Gamma(n) * divisor), next);
            }

            above /= divisor;
        }

        T below = default;
        for (int n = 0; n < inversion; n++)
        {
            below = -recurrence.Alpha(n) / (recurrence.Beta(n) + recurrence.Gamma(n) * below);
        }

        T value = recurrence.Beta(inversion) + recurrence.Alpha(inversion) * above;
        return (value + recurrence.Gamma(inversion) * below, error);
    }

    /// <summary>
    /// The row at which the fraction is smallest. There the mode has most weight, so that its root lies farthest
    /// from the fraction's poles.
    /// </summary>
    public int BestInversion(in RadialEquation<T> equation)
    {
        var recurrence = new LeaverRecurrence<T>(equation);
        var above = new T[depth + 1];
        above[depth] = LeaverTail.At(recurrence, equation.Omega * equation.Hole.B, depth).Ratio;
        for (int n = depth; n > 0; n--)
        {
            above[n - 1] = -recurrence.Gamma(n) / (recurrence.Beta(n) + recurrence.Alpha(n) * above[n]);
        }

        (int best, double smallest) = (0, double.PositiveInfinity);
        T below = default;
        for (int n = 0; n < depth / 2; n++)
        {
            T partial = recurrence.Beta(n) + recurrence.Gamma(n) * below;
            double size = (partial + recurrence.Alpha(n) * above[n]).Norm;
            (best, smallest) = size < smallest ? (n, size) : (best, smallest);
            below = -recurrence.Alpha(n) / partial;
        }

        return best;
    }

    /// <summary>
    /// The fraction, a running estimate of its rounding error, and the error that the tail leaves in it.
    /// </summary>
    private (T Value, double Rounding, double Truncation) Sum(in RadialEquation<T> equation)
    {
        var rows = new LeaverRecurrence<T>(equation);
        (T above, double truncation) = LeaverTail.At(rows, equation.Omega * equation.Hole.B, depth);

        // β₀ and γ₀ are sums whose terms can be much larger than they are. α_n has the factor n + c₀.
        double omega = equation.Omega.Magnitude, horizonTerm = 8 * omega * equation.Sigma.Magnitude, aboveError = 0;
        double betaTerms = rows.Beta0.Magnitude + equation.Lambda.Magnitude + 16 * omega * omega + horizonTerm;
        double noise = equation.LambdaError + T.Epsilon * betaTerms;
        double gammaNoise = T.Epsilon * (rows.Gamma0.Magnitude + horizonTerm);
        double c0Noise = T.Epsilon * rows.Alpha0.Magnitude;
        for (int n = depth; n > inversion; n--)
        {
            truncation *= Eliminate(
                rows.Alpha(n), rows.Beta(n), rows.Gamma(n), noise, gammaNoise, ref above, ref aboveError);
        }

        T below = default;
        double belowError = 0;
        for (int n = 0; n < inversion; n++)
        {
            double rowNoise = noise + gammaNoise * below.Magnitude, alphaNoise = (n + 1) * c0Noise;
            Eliminate(
                rows.Gamma(n), rows.Beta(n), rows.Alpha(n), rowNoise, alphaNoise, ref below, ref belowError);
        }

        T alpha = rows.Alpha(inversion), beta = rows.Beta(inversion), gamma = rows.Gamma(inversion);
        noise += T.Epsilon * beta.Magnitude + gammaNoise * below.Magnitude;
        noise += (inversion + 1) * c0Noise * above.Magnitude;
        return (
            beta + alpha * above + gamma * below,
            noise + alpha.Magnitude * aboveError + gamma.Magnitude * belowError,
            alpha.Magnitude * truncation);
    }

    /// <summary>Carries a ratio and its error over one row, and returns the factor by which errors grew.</summary>
    private static double Eliminate(
        T behind, T beta, T ahead, double noise, double aheadNoise, ref T ratio, ref double error)
    {
        T product = behind * ratio, inverse = 1 / (beta + product);
        ratio = -(ahead * inverse);
        double size = ratio.Magnitude, inverseSize = inverse.Magnitude, growth = size * inverseSize * behind.Magnitude;
        error = growth * error + inverseSize * (size * (noise + T.Epsilon * beta.Magnitude) + aheadNoise)
            + 2 * T.Epsilon * size;
        return growth;
    }
}
