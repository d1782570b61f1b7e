namespace QnmVerify.Solver.Reconstruction;

/// <summary>
/// One part of a parent's Hertz potential, differentiated: g_k(r) times a rung of its harmonic's ladder.
/// </summary>
/// <param name="Part">The part.</param>
/// <param name="Order">The k of g_k = 𝒟₀†^k(Δ²R₊₂).</param>
/// <param name="Steps">The steps of ℒ† if positive, and of ℒ if negative.</param>
internal readonly record struct HertzFactor(HertzPart Part, int Order, int Steps)
{
    public int SpinWeight => Steps + (Part == HertzPart.Direct ? -2 : 2);

    public HertzFactor Conjugate() =>
        new(Part == HertzPart.Direct ? HertzPart.Mirror : HertzPart.Direct, Order, -Steps);
}
