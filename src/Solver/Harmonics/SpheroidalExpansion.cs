using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>A spheroidal harmonic S = Σ b_l′ Y_l′, in the precision <typeparamref name="T"/>.</summary>
/// <param name="S">The spin weight.</param>
/// <param name="M">The azimuthal index.</param>
/// <param name="C">aω.</param>
/// <param name="Eigenvalue">The separation constant A.</param>
/// <param name="EigenvalueError">A bound on the error of A.</param>
/// <param name="Coefficients">b_l′ from the lowest l′ upwards.</param>
/// <param name="Error">A bound on the length of the error in b.</param>
internal sealed record SpheroidalExpansion<T>(
    int S, int M, T C, T Eigenvalue, double EigenvalueError, T[] Coefficients, double Error)
    where T : unmanaged, IScalar<T>
{
    public int MinL => SphericalHarmonic.LowestL(S, M);

    public int MaxL => MinL + Coefficients.Length - 1;

    /// <summary>λ = A + a²ω² − 2amω.</summary>
    public T Lambda => Eigenvalue + C * (C - 2 * M);

    /// <summary>Converges on the harmonic whose separation constant is known roughly.</summary>
    public static SpheroidalExpansion<T> Near(int s, int l, int m, T c, double cError, T eigenvalue)
    {
        using var problem = new SpheroidalEigenproblem<T>(s, l, m, c.Magnitude);
        return problem.TryRefine(c, eigenvalue, T.Epsilon)
            ? problem.ToExpansion(cError)
            : throw ConvergenceException.Because($"The harmonic ({l},{m}) does not converge at c = {c.ToComplex()}.");
    }

    public T Coefficient(int l) => l < MinL || l > MaxL ? default : Coefficients[l - MinL];

    /// <summary>
    /// S and its ladder of derivatives at the angles: entry k has k steps, of ℒ† upwards in spin weight if
    /// <paramref name="steps"/> is positive, and of ℒ downwards if it is negative.
    /// </summary>
    public T[][] Ladder(PolarAngles<T> angles, int steps)
    {
        // A step is ±c·sinθ plus its value at c = 0 (eq:chan_L_vs_eth). The two commute, so each rung starts from
        // the spherical ladder and gains the binomial terms by Pascal's rule.
        int direction = Math.Sign(steps), count = Math.Abs(steps);
        var rungs = new T[count + 1][];
        T[] coefficients = [.. Coefficients];
        for (int k = 0; k <= count; k++)
        {
            var basis = new SphericalBasis<T>(S + k * direction, M, MaxL);
            var aligned = new T[basis.Step.Length];
            for (int l = Math.Max(MinL, basis.MinL); l <= MaxL; l++)
            {
                aligned[l - basis.MinL] = coefficients[l - MinL];
                double weight = direction * (S + k * direction);
                coefficients[l - MinL] = -direction * coefficients[l - MinL].TimesReal(
                    T.Sqrt((l - weight) * (l + weight + 1)));
            }

            rungs[k] = basis.Sum(aligned, angles);
        }

        for (int j = 0; j < angles.Count; j++)
        {
            T term = direction * C.TimesReal(angles.Sin[j]);
            for (int pass = 0; pass < count; pass++)
            {
                for (int k = count; k > pass; k--)
                {
                    rungs[k][j] += term * rungs[k - 1][j];
                }
            }
        }

        return rungs;
    }
}
