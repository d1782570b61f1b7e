using QnmVerify.Solver;

namespace QnmVerify.Data;

/// <summary>Everything that decides a catalogue's rows. It stays in the promised domain.</summary>
/// <param name="MaxL">The parents' largest l, from 2 to 8.</param>
/// <param name="MaxN">The parents' largest overtone number, from 0 to 3.</param>
/// <param name="Spins">The spins as <c>--spin</c> takes them, such as <c>0:0.9:0.1,0.95</c>, with |a| ≤ 0.99.</param>
public sealed record CatalogSettings(int MaxL, int MaxN, string Spins)
{
    /// <summary>The basis, κ, tolerance and method.</summary>
    public RatioOptions Ratio { get; init; } = RatioOptions.Default;

    /// <summary>Which of the <see cref="ShardCount"/> parts to compute, counted from 1.</summary>
    public int Shard { get; init; } = 1;

    /// <summary>Into how many parts the work is divided.</summary>
    public int ShardCount { get; init; } = 1;
}
