using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The ratio a_{n+1}/a_n of the minimal solution at large n, as a series in 1/√n (Nollert's remainder, to any
/// order). Near the imaginary axis it cuts the continued fraction from a million terms to a few hundred.
/// </summary>
internal static class LeaverTail
{
    /// <summary>The ratio at n, and the size of the last terms of its series.</summary>
    public static (T Ratio, double Error) At<T>(in LeaverRecurrence<T> recurrence, T omegaB, int n)
        where T : unmanaged, IScalar<T>
    {
        int order = T.IsExtended ? 24 : 9;

        // With t = 1/√n: ratio(n) = Σ u_k t^k, ratio(n − 1) = Σ shifted_k t^k, (α·ratio + β)/n² = Σ row_k t^k.
        // The recurrence says that row·shifted + γ/n² = 0, and its term in t^(k+1) gives u_k.
        Span<T> u = stackalloc T[order + 2], shifted = stackalloc T[order + 2], row = stackalloc T[order + 2];
        (shifted[0], row[0], row[2], row[4]) =
            (1, -1, recurrence.Alpha1 + recurrence.Beta1, recurrence.Alpha0 + recurrence.Beta0);

        // u₁² = −4iωb, on the branch that is continuous up to the imaginary axis of ω.
        T first = -(T.Sqrt(2 * omegaB) * T.From(new Complex(1, -1))), divisor = -0.5 / first;
        for (int k = 1; k <= order; k++)
        {
            T residual = k == 3 ? recurrence.Gamma0 : default;
            for (int j = 0; j <= k + 1; j++)
            {
                residual += row[j] * shifted[k + 1 - j];
            }

            u[k] = k == 1 ? first : residual * divisor;
            Spread(recurrence, k, u[k], shifted, row);
        }

        T t = 1 / T.Sqrt(n), sum = default;
        for (int k = order; k >= 1; k--)
        {
            sum = (sum + u[k]).TimesReal(t);
        }

        double error = (u[order].Magnitude * t.Magnitude + u[order - 1].Magnitude) * Math.Pow(n, 0.5 * (1 - order));

        // A series that has not begun to converge says nothing about the ratio.
        return (1 + sum, error < 0.01 * first.Magnitude * t.Magnitude ? error : double.PositiveInfinity);
    }

    /// <summary>Adds the term u_k t^k of the ratio to the two series that are linear in it.</summary>
    private static void Spread<T>(in LeaverRecurrence<T> recurrence, int k, T term, Span<T> shifted, Span<T> row)
        where T : unmanaged, IScalar<T>
    {
        // At n − 1, t^k becomes t^k (1 − t²)^(−k/2), whose binomial coefficients are exact in doubles.
        double binomial = 1;
        for (int j = 0; k + 2 * j < shifted.Length; j++)
        {
            shifted[k + 2 * j] += binomial * term;
            binomial = binomial * (0.5 * k + j) / (j + 1);
        }

        row[k] += term;
        if (k + 2 < row.Length)
        {
            row[k + 2] += recurrence.Alpha1 * term;
        }

        if (k + 4 < row.Length)
        {
            row[k + 4] += recurrence.Alpha0 * term;
        }
    }
}
