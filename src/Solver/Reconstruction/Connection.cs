using static QnmVerify.Solver.Reconstruction.Background;
using static QnmVerify.Solver.Reconstruction.Chandrasekhar;
using static QnmVerify.Solver.Reconstruction.Metric;

namespace QnmVerify.Solver.Reconstruction;

/// <summary>
/// The first-order derivatives and spin coefficients that enter the source (Sec. III B 2,
/// subsubsec:reconstruction_sc_dd and App. B, app:spin_coefficients). In this gauge ν, γ, μ and the derivative along n
/// are not perturbed.
/// </summary>
internal static class Connection
{
    public static readonly LinearOperator D1 = -Hll / 2 * Triangle;

    /// <summary>Eq. (35c), eq:directional_derivatives_delta1.</summary>
    public static readonly LinearOperator Delta1 = -Hlm * Triangle + Hmm / 2 * DeltaBar;

    public static readonly LinearOperator DeltaBar1 = -HlmBar * Triangle + HmBarMBar / 2 * Delta;

    public static readonly Polynomial Beta1 =
        -(Triangle + 2 * Gamma + Mu + 2 * Mu.Bar)[Hlm] / 4
        + (DeltaBar + 2 * Beta.Bar - Pi - Tau.Bar)[Hmm] / 4;

    public static readonly Polynomial Alpha1 = (
        -(DeltaBar - 2 * Alpha + Pi + Tau.Bar)[Hmm] / 4
        - (Triangle + 4 * Gamma.Bar - 2 * Gamma + Mu - 2 * Mu.Bar)[Hlm] / 4).Bar;

    public static readonly Polynomial Tau1 = (Triangle - 2 * Gamma + Mu)[Hlm] / 2 - Pi * Hmm / 2;

    public static readonly Polynomial Pi1 = (-(Triangle - 2 * Gamma + Mu)[Hlm] / 2 - Tau.Bar * Hmm / 2).Bar;

    /// <summary>Eq. (B1), eq:lambda_1st_order.</summary>
    public static readonly Polynomial Lambda1 = -KerrDelta.Power(3) / (16 * GBar.Power(4))
        * (-Sigma * DDagger(2).Power(2) + 2 * R * DDagger(2) - 2)[DDagger(2)[HertzBar]];

    public static readonly Polynomial Epsilon1 =
        (-Triangle + 2 * Gamma.Bar + Mu - Mu.Bar)[Hll] / 4
        + (-Delta - 2 * Beta + Pi.Bar - 2 * Tau)[HlmBar] / 4
        + (DeltaBar + 2 * Beta.Bar - 5 * Pi - 2 * Tau.Bar)[Hlm] / 4;

    public static readonly Polynomial Rho1 =
        -(Delta + 2 * Beta - Pi.Bar + 2 * Tau)[HlmBar] / 2
        + (DeltaBar - 3 * Pi + 2 * Beta.Bar)[Hlm] / 2
        + Mu * Hll / 2;
}
