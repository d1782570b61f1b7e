using static QnmVerify.Solver.Reconstruction.Background;
using static QnmVerify.Solver.Reconstruction.Chandrasekhar;

namespace QnmVerify.Solver.Reconstruction;

/// <summary>
/// The first-order metric in the outgoing radiation gauge (Eq. (32), eq:CCK_metric_original_expression).
/// </summary>
internal static class Metric
{
    /// <summary>Ψ̄ = R₊₂·S, which is g₀·S/Δ² (Eq. (27), eq:hertz_bar_qnm).</summary>
    public static readonly Polynomial HertzBar =
        new Polynomial(new Monomial { Hertz = new HertzFactor(HertzPart.Direct, 0, 0) }) / KerrDelta.Power(2);

    private static readonly Polynomial Weight = 1 / Rho.Bar.Power(4);
    private static readonly Polynomial AlongM = (Delta - 4 * Alpha.Bar + Pi.Bar)[HertzBar];
    private static readonly Polynomial AlongN = (Triangle + Mu.Bar - 4 * Gamma.Bar)[HertzBar];
    private static readonly Polynomial HalfHll = Weight * (Delta - 3 * Alpha.Bar - Beta + 5 * Pi.Bar)[AlongM];

    public static Polynomial Hll { get; } = HalfHll + HalfHll.Bar;

    public static Polynomial HmBarMBar { get; } = Weight * (Triangle + 5 * Mu.Bar - 3 * Gamma.Bar + Gamma)[AlongN];

    public static Polynomial HlmBar { get; } =
        Weight / 2 * (Delta - 3 * Alpha.Bar + Beta + 5 * Pi.Bar + Tau)[AlongN]
        + Weight / 2 * (Triangle + 5 * Mu.Bar - Mu - 3 * Gamma.Bar - Gamma)[AlongM];

    public static Polynomial Hmm { get; } = HmBarMBar.Bar;

    public static Polynomial Hlm { get; } = HlmBar.Bar;
}
