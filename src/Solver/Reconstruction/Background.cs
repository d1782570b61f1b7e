using static QnmVerify.Solver.Reconstruction.Chandrasekhar;

namespace QnmVerify.Solver.Reconstruction;

/// <summary>
/// The Newman–Penrose quantities of Kerr in the Kinnersley tetrad (Eq. (3), eq:NP_spin_coefficients; Eq. (5),
/// eq:NR_der_op_Chan_op).
/// </summary>
internal static class Background
{
    public static readonly Polynomial Rho = -1 / GBar;
    public static readonly Polynomial Beta = Cot / (2 * Root2 * G);
    public static readonly Polynomial Pi = IASin / (Root2 * GBar * GBar);
    public static readonly Polynomial Tau = -IASin / (Root2 * Sigma);
    public static readonly Polynomial Mu = -KerrDelta / (2 * Sigma * GBar);
    public static readonly Polynomial Gamma = Mu + (R - 1) / (2 * Sigma);
    public static readonly Polynomial Alpha = Pi - Beta.Bar;

    /// <summary>The derivative along n, the bold Δ of the paper.</summary>
    public static readonly LinearOperator Triangle = -KerrDelta / (2 * Sigma) * DDagger(0);

    /// <summary>δ, the derivative along m.</summary>
    public static readonly LinearOperator Delta = 1 / (Root2 * G) * LDagger(0);

    /// <summary>δ̄.</summary>
    public static readonly LinearOperator DeltaBar = 1 / (Root2 * GBar) * L(0);
}
