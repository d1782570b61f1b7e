using QnmVerify.Solver.Reconstruction;
using static QnmVerify.Solver.Reconstruction.Background;
using static QnmVerify.Solver.Reconstruction.Chandrasekhar;
using static QnmVerify.Solver.Reconstruction.Connection;

namespace QnmVerify.Solver.Source;

/// <summary>
/// The source of the second-order Teukolsky equation (Eq. (48), eq:2nd_Teukolsky), with the first-order operators from
/// one parent and the curvature from the other. It is scaled to Γ̄⁴ΣS₄/Δ², in which Δ and cotθ cancel.
/// </summary>
internal static class SourceFormula
{
    private static readonly LinearOperator D3 = DeltaBar + 3 * Alpha + Beta.Bar + 4 * Pi - Tau.Bar;
    private static readonly LinearOperator D4 = Triangle + 4 * Mu + Mu.Bar + 3 * Gamma - Gamma.Bar;
    private static readonly Polynomial Psi2 = Curvature.Psi2.OfOtherParent();
    private static readonly Polynomial Psi3 = Curvature.Psi3.OfOtherParent();
    private static readonly Polynomial Psi4 = Curvature.Psi4.OfOtherParent();

    private static readonly Polynomial Scaled = GBar.Power(4) * Sigma / KerrDelta.Power(2) * (
        D4[-(D1 + 4 * Epsilon1 - Rho1)[Psi4] + (DeltaBar1 + 2 * Alpha1 + 4 * Pi1)[Psi3] - 3 * Lambda1 * Psi2]
        + D3[(Delta1 + 4 * Beta1 - Tau1)[Psi4]]);

    /// <summary>The operators come from Ψ̄. For one mode with itself, this is Eq. (54), eq:final_source_term.</summary>
    public static Polynomial Direct { get; } = Scaled.From(HertzPart.Direct);

    /// <summary>The operators come from Ψ.</summary>
    public static Polynomial Mirror { get; } = Scaled.From(HertzPart.Mirror);
}
