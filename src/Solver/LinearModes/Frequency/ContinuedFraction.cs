namespace QnmVerify.Solver;

/// <summary>
/// Leaver's continued fraction, inverted at a row k: β_k + α_k·a_{k+1}/a_k + γ_k·a_{k−1}/a_k, with the first ratio
/// from the minimal solution and the second from the solution that starts at a₀. It vanishes at a mode.
/// </summary>
/// <param name="Value">The value of the fraction.</param>
/// <param name="Rounding">A running bound on its rounding error, with that of λ.</param>
/// <param name="Truncation">The error that the tail leaves in it.</param>
internal readonly record struct ContinuedFraction<T>(T Value, double Rounding, double Truncation)
    where T : unmanaged, IScalar<T>
{
    public static ContinuedFraction<T> Evaluate(in RadialEquation<T> equation, int depth, int inversion)
    {
        var recurrence = new LeaverRecurrence<T>(equation);
        (T above, double truncation) = LeaverTail.At(recurrence, equation.Omega * equation.Hole.B, depth);
        double noise = equation.LambdaError + T.Epsilon * recurrence.Beta0.Magnitude, aboveError = 0;
        for (int n = depth; n > inversion; n--)
        {
            truncation *= Eliminate(
                recurrence.Alpha(n), recurrence.Beta(n), recurrence.Gamma(n), noise, ref above, ref aboveError);
        }

        T below = default;
        double belowError = 0;
        for (int n = 0; n < inversion; n++)
        {
            Eliminate(recurrence.Gamma(n), recurrence.Beta(n), recurrence.Alpha(n), noise, ref below, ref belowError);
        }

        T alpha = recurrence.Alpha(inversion), beta = recurrence.Beta(inversion), gamma = recurrence.Gamma(inversion);
        return new(
            beta + alpha * above + gamma * below,
            noise + T.Epsilon * beta.Magnitude + alpha.Magnitude * aboveError + gamma.Magnitude * belowError,
            alpha.Magnitude * truncation);
    }

    /// <summary>
    /// The row at which the fraction is smallest. There the mode has most weight, so that its root lies farthest
    /// from the fraction's poles.
    /// </summary>
    public static int BestInversion(in RadialEquation<T> equation, int depth)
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

    /// <summary>Carries a ratio and its error over one row, and returns the factor by which errors grew.</summary>
    private static double Eliminate(T behind, T beta, T ahead, double noise, ref T ratio, ref double error)
    {
        T product = behind * ratio, inverse = 1 / (beta + product);
        ratio = -(ahead * inverse);
        double size = ratio.Magnitude, sensitivity = size * inverse.Magnitude;
        double growth = sensitivity * behind.Magnitude;
        error = growth * error + sensitivity * (noise + T.Epsilon * beta.Magnitude) + 2 * T.Epsilon * size;
        return growth;
    }
}
