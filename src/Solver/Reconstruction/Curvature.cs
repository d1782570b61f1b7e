using static QnmVerify.Solver.Reconstruction.Chandrasekhar;
using static QnmVerify.Solver.Reconstruction.Metric;

namespace QnmVerify.Solver.Reconstruction;

/// <summary>The first-order Weyl scalars. They come from Ψ̄ alone.</summary>
internal static class Curvature
{
    /// <summary>Eq. (38), eq:psi2_hertz_final, in which −a²sin²θ is (ia·sinθ)².</summary>
    public static readonly Polynomial Psi2 = KerrDelta.Power(2) / (16 * GBar.Power(4)) * (
        GBar.Power(2) * Shifted(2).Power(2)[LDagger(1)[LDagger(2)[HertzBar]]]
        - 4 * IASin * GBar * Shifted(2)[Shifted(1)[LDagger(2)[HertzBar]]]
        + 6 * IASin.Power(2) * Shifted(2)[DDagger(2)[HertzBar]]);

    public static readonly Polynomial Psi3 = KerrDelta.Power(3) / (16 * Root2 * GBar.Power(3)) * (
        -(LDagger(2) - 3 * IASin / GBar)[Shifted(1).Power(3)[HertzBar]]
        + 6 * IASin / GBar.Power(2) * Shifted(2).Power(2)[HertzBar]);

    /// <summary>Eq. (46), eq:reconstruction_psi4.</summary>
    public static readonly Polynomial Psi4 = KerrDelta.Power(4) / (32 * GBar.Power(4)) * DDagger(2).Power(4)[HertzBar];

    /// <summary>𝒟₂† − k/Γ̄.</summary>
    private static LinearOperator Shifted(int k) => DDagger(2) - k / GBar;
}
