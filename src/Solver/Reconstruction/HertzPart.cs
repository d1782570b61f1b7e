namespace QnmVerify.Solver;

/// <summary>
/// The two parts that the Hertz potential has at each frequency (Eq. (25), eq:hertz_general_solution).
/// </summary>
public enum HertzPart
{
    /// <summary>Ψ̄ = R₊₂(r)·S(θ), which carries the mode's Ψ₄ (Eq. (27), eq:hertz_bar_qnm).</summary>
    Direct,

    /// <summary>Ψ = R₊₂(r)·S(π − θ), which the mode's mirror partner brings, at κ = 1.</summary>
    Mirror,
}
