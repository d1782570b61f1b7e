namespace QnmVerify.Oracles.Reference;

/// <summary>
/// A term of Γ̄⁴ΣS₄/(Δ²X₁X₂) in closed form, which extends Eq. (54), eq:final_source_term, to two different parents
/// and to the mirror part. One parent gives the operators and the other the curvature. A direct term is
/// <c>(Plain + Tilted·Γ/Γ̄)/(512 Γ̄^Pole) · (ia·sin θ)^Sine · (ℒ†^P S·g_J)(ℒ†^Q S·g_K)</c>, with g_k = 𝒟₀†^k(Δ²R)/X.
/// A mirror term exchanges Γ with Γ̄, and has ℒ^P of S(π − θ) and ℒ^Q of S(θ).
/// </summary>
/// <remarks>
/// The tables were expanded once from the Newman–Penrose source, by the solver's algebra. The check projected-source
/// holds them against the derivation from the metric, so they rest on that and not on the solver.
/// </remarks>
internal readonly record struct SourceTerm(int P, int Q, int J, int K, int Plain, int Tilted)
{
    public const double Denominator = 512;

    /// <summary>The highest derivative of a parent, which is also the highest <see cref="Pole"/>.</summary>
    public const int Order = 6;

    public static IReadOnlyList<SourceTerm> Direct { get; } =
    [
        new(0, 0, 1, 1, 480, -360), new(0, 0, 1, 2, -432, 360), new(0, 0, 1, 3, 192, -180), new(0, 0, 1, 4, -40, 60),
        new(0, 0, 1, 5, 4, -2), new(0, 0, 2, 1, -240, 120), new(0, 0, 2, 2, 216, -144), new(0, 0, 2, 3, -96, 84),
        new(0, 0, 2, 4, 16, -26), new(0, 0, 3, 1, 24, 36), new(0, 0, 3, 2, -24, -12), new(0, 0, 3, 3, 12, -6),
        new(0, 0, 4, 1, 0, -36), new(0, 0, 4, 2, 0, 18),
        new(0, 1, 1, 0, 480, -360), new(0, 1, 1, 1, -480, 360), new(0, 1, 1, 2, 240, -180), new(0, 1, 1, 3, -80, 60),
        new(0, 1, 1, 4, 16, -18), new(0, 1, 1, 5, -2, 2), new(0, 1, 2, 0, -240, 120), new(0, 1, 2, 1, 240, -120),
        new(0, 1, 2, 2, -120, 60), new(0, 1, 2, 3, 40, -20), new(0, 1, 2, 4, -6, 8), new(0, 1, 3, 0, 24, 36),
        new(0, 1, 3, 1, -24, -36), new(0, 1, 3, 2, 12, 18), new(0, 1, 3, 3, -4, -6), new(0, 1, 4, 0, 0, -36),
        new(0, 1, 4, 1, 0, 36), new(0, 1, 4, 2, 0, -12),
        new(0, 2, 1, 0, -48, 0), new(0, 2, 1, 1, 48, 0), new(0, 2, 1, 2, -24, 0), new(0, 2, 1, 3, 8, 0),
        new(0, 2, 1, 4, -2, 0), new(0, 2, 2, 0, 24, 24), new(0, 2, 2, 1, -24, -24), new(0, 2, 2, 2, 12, 12),
        new(0, 2, 2, 3, -4, -4), new(0, 2, 2, 4, 0, 1), new(0, 2, 3, 0, 0, -24), new(0, 2, 3, 1, 0, 24),
        new(0, 2, 3, 2, 0, -12), new(0, 2, 3, 3, 0, 4), new(0, 2, 4, 0, 0, 18), new(0, 2, 4, 1, 0, -12),
        new(0, 2, 4, 2, 0, 3),
        new(1, 0, 0, 1, 0, -360), new(1, 0, 0, 2, 0, 360), new(1, 0, 0, 3, 0, -180), new(1, 0, 0, 4, 16, 60),
        new(1, 0, 0, 5, -8, -2), new(1, 0, 0, 6, 2, 0), new(1, 0, 1, 1, -48, 360), new(1, 0, 1, 2, 48, -360),
        new(1, 0, 1, 3, -24, 180), new(1, 0, 1, 4, -8, -60), new(1, 0, 1, 5, 6, 2), new(1, 0, 2, 1, 24, -156),
        new(1, 0, 2, 2, -24, 156), new(1, 0, 2, 3, 12, -78), new(1, 0, 2, 4, 4, 20), new(1, 0, 3, 1, 0, 36),
        new(1, 0, 3, 2, 0, -36), new(1, 0, 3, 3, 0, 18),
        new(1, 1, 0, 0, 0, -360), new(1, 1, 0, 1, 0, 360), new(1, 1, 0, 2, 0, -180), new(1, 1, 0, 3, 0, 60),
        new(1, 1, 0, 4, -4, -18), new(1, 1, 0, 5, 2, 2), new(1, 1, 1, 0, -48, 360), new(1, 1, 1, 1, 48, -360),
        new(1, 1, 1, 2, -24, 180), new(1, 1, 1, 3, 8, -60), new(1, 1, 1, 4, 2, 18), new(1, 1, 1, 5, 0, -2),
        new(1, 1, 2, 0, 24, -156), new(1, 1, 2, 1, -24, 156), new(1, 1, 2, 2, 12, -78), new(1, 1, 2, 3, -4, 26),
        new(1, 1, 2, 4, 0, -8), new(1, 1, 3, 0, 0, 36), new(1, 1, 3, 1, 0, -36), new(1, 1, 3, 2, 0, 18),
        new(1, 1, 3, 3, 0, -6),
        new(2, 0, 0, 4, -4, -6), new(2, 0, 0, 5, 2, -4), new(2, 0, 0, 6, 0, 1), new(2, 0, 1, 4, 4, 0),
        new(2, 0, 1, 5, 0, 4), new(2, 0, 2, 4, 0, 3),
    ];

    public static IReadOnlyList<SourceTerm> Mirror { get; } =
    [
        new(0, 0, 1, 5, -4, -2),
        new(0, 1, 1, 4, -8, 2), new(0, 1, 1, 5, 2, -2), new(0, 1, 2, 4, 6, 0),
        new(0, 2, 1, 4, -2, 0), new(0, 2, 2, 4, 0, 1),
        new(1, 0, 0, 5, 8, 2), new(1, 0, 0, 6, -2, 0), new(1, 0, 1, 5, -6, -2),
        new(1, 1, 0, 4, 4, -2), new(1, 1, 0, 5, 2, 2), new(1, 1, 1, 4, -6, 2), new(1, 1, 1, 5, 0, -2),
        new(2, 0, 0, 5, 6, 0), new(2, 0, 0, 6, 0, 1),
    ];

    public int Sine => 2 - P - Q;

    public int Pole => Order + Sine - J - K;
}
