using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The radial Teukolsky equation (eq:linear_teukolsky_s_pm2) for one spin weight, m and ω. It is always solved for
/// y = R·Δ^s/X, which has none of the large factors of X (eq:Leaver_XL), or for Leaver's u = (r − r₋)·y.
/// </summary>
internal readonly struct RadialEquation<T>
    where T : unmanaged, IScalar<T>
{
    /// <param name="s">The spin weight, from −2 to 2.</param>
    /// <param name="hole">The background.</param>
    /// <param name="m">The azimuthal index.</param>
    /// <param name="omega">The frequency.</param>
    /// <param name="lambda">λ = A + a²ω² − 2amω, with the A of spin weight −|s|.</param>
    public RadialEquation(int s, KerrHole<T> hole, int m, T omega, T lambda)
    {
        (S, Hole, M, Omega, Lambda) = (s, hole, m, omega, lambda);
        Sigma = (omega.TimesReal(hole.Outer) - 0.5 * m * (T)hole.A) / hole.B;
    }

    public int S { get; }

    public KerrHole<T> Hole { get; }

    public int M { get; }

    public T Omega { get; }

    public T Lambda { get; }

    /// <summary>σ₊ = (ωr₊ − am/2)/b.</summary>
    public T Sigma { get; }

    /// <summary>The estimated error of ω.</summary>
    public double OmegaError { get; init; }

    /// <summary>The estimated error of λ.</summary>
    public double LambdaError { get; init; }

    /// <summary>Leaver's c₀. At the horizon y is regular, or goes as (r − r₊)^(1 − c₀).</summary>
    public T C0 => 1 - S - 2 * Sigma.TimesI;

    /// <summary>The part of the potential that Leaver's form and the form for y have in common.</summary>
    public T CommonPotential =>
        Omega * (8 * Omega.TimesReal(Hole.Outer) - 4 * M * (T)Hole.A) - (Lambda - (S + Math.Abs(S)));

    /// <summary>The relative error of the equation's coefficients: their rounding, and that of ω and λ.</summary>
    public double Uncertainty
    {
        get
        {
            double omega = Omega.Magnitude, omegaError = OmegaError + T.Epsilon * omega;
            double sigmaError = omegaError * Hole.Outer.Magnitude / Hole.B.Magnitude;
            return T.Epsilon + Math.Max(
                Math.Max(omegaError / omega, sigmaError / (1 + Sigma.Magnitude)),
                LambdaError / (1 + Lambda.Magnitude + 8 * omega * omega));
        }
    }

    /// <summary>The equation for a frequency and a separation constant that carry their errors.</summary>
    public static RadialEquation<T> For(int s, KerrHole<T> hole, int m, ModeRoot<T> root)
    {
        T c = hole.A * root.Omega;
        return new(s, hole, m, root.Omega, root.A + c * (c - 2 * m))
        {
            OmegaError = root.OmegaError,
            LambdaError = root.AError + 2 * Math.Abs(hole.A) * root.OmegaError * (c - m).Magnitude
                + T.Epsilon * c.Magnitude * (c - 2 * m).Magnitude,
        };
    }

    /// <summary>The equation of the mirror mode, whose y at r is the conjugate of this one's at conj r.</summary>
    public RadialEquation<T> Mirrored() =>
        new(S, Hole, -M, -Omega.Conjugate, Lambda.Conjugate) { OmegaError = OmegaError, LambdaError = LambdaError };

    /// <summary>
    /// The adjoint equation, whose solutions are the Green's function's weights. Since conjugating 𝒟 is the same
    /// as reversing ω and m, it is the equation of the opposite spin weight at (−ω, −m).
    /// </summary>
    public RadialEquation<T> Adjoint() =>
        new(-S, Hole, -M, -Omega, Lambda) { OmegaError = OmegaError, LambdaError = LambdaError };
}
