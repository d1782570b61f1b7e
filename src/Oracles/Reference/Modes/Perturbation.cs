namespace QnmVerify.Oracles.Reference;

/// <summary>What fixes Teukolsky's two equations, apart from the frequency and the separation constant.</summary>
/// <param name="Spin">The black hole's spin, of either sign.</param>
/// <param name="S">The spin weight.</param>
/// <param name="M">The azimuthal number.</param>
internal readonly record struct Perturbation(double Spin, int S, int M)
{
    /// <summary>b = (r₊ − r₋)/2. Near the extremal limit, overtones lie about b/2 apart.</summary>
    public double HalfGap => Math.Sqrt((1 - Spin) * (1 + Spin));
}
