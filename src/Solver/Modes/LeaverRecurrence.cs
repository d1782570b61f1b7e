using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// α_n a_{n+1} + β_n a_n + γ_n a_{n−1} = 0 for u = Σ a_n xⁿ, with x = (r − r₊)/(r − r₋) (eq:leaver_alpha_beta_gamma).
/// </summary>
internal readonly struct LeaverRecurrence<T>
    where T : unmanaged, IScalar<T>
{
    /// <param name="equation">The equation.</param>
    /// <param name="singular">Whether the series is that of the other solution, u = x^(1 − c₀) Σ a_n xⁿ.</param>
    public LeaverRecurrence(in RadialEquation<T> equation, bool singular = false)
    {
        int s = equation.S;
        T iOmega = equation.Omega.TimesI, iSigma = equation.Sigma.TimesI, outer = equation.Hole.Outer;
        T horizonTerm = 8 * equation.Omega * equation.Sigma + 2 * iSigma;
        T c0 = equation.C0;
        T c1 = -4 + 4 * iSigma + 4 * iOmega.TimesReal(outer);
        T c2 = s + 3 - 4 * iOmega - 2 * iSigma;
        T c3 = equation.CommonPotential - (s + 1) + 2 * iOmega.TimesReal(outer) + horizonTerm;

        // The paper prints −(2s + 1)iω for the second term (docs/errata.md).
        T c4 = s + 1 - 4 * (s + 1) * iOmega - horizonTerm;
        (Alpha0, Beta1, Beta0, Gamma1, Gamma0) = (c0, c1 + 2, c3, c2 - 3, c4 - c2 + 2);
        if (singular)
        {
            // n becomes n + 1 − c₀. The terms in σ₊², which would cancel in rounding, are cancelled by hand.
            T shift = 1 - c0;
            (Alpha0, Beta1, Gamma1) = (Alpha0 + 2 * shift, Beta1 - 4 * shift, Gamma1 + 2 * shift);
            Beta0 += shift * (4 * iOmega.TimesReal(outer) - 2 * (s + 1));
            Gamma0 += shift * (2 * s - 4 * iOmega);
        }
    }

    public T Alpha1 => Alpha0 + 1;

    public T Alpha0 { get; }

    public T Beta1 { get; }

    public T Beta0 { get; }

    public T Gamma1 { get; }

    public T Gamma0 { get; }

    public T Alpha(double n) => (n + 1) * (n + Alpha0);

    public T Beta(double n) => -2 * n * n + n * Beta1 + Beta0;

    public T Gamma(double n) => n * n + n * Gamma1 + Gamma0;
}
