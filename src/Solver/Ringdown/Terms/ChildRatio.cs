namespace QnmVerify.Solver.Ringdown;

/// <summary>The ratio of one spheroidal child.</summary>
/// <param name="L">The child's l.</param>
/// <param name="Parts">Its three parts.</param>
/// <param name="Error">The sum of their errors. Infinite if there is no ratio.</param>
/// <param name="IsConverged">Whether the error met its tolerance.</param>
internal readonly record struct ChildRatio(int L, Parts Parts, double Error, bool IsConverged)
{
    /// <summary>Why there is no ratio, if there is none.</summary>
    public string? Failure { get; init; }

    /// <summary>What no part exceeds.</summary>
    public double Size =>
        Math.Max(Parts.Direct.Magnitude, Math.Max(Parts.Mirror1.Magnitude, Parts.Mirror2.Magnitude)) + Error;

    /// <summary>The ratio of the parents' mirror images: (−1)^(l + l₁ + l₂) times the conjugate.</summary>
    public static Parts Image(Parts parts, int sumOfLs) => new Parts(
        Complex.Conjugate(parts.Direct), Complex.Conjugate(parts.Mirror1), Complex.Conjugate(parts.Mirror2))
        .Times(ModeSet.Parity(sumOfLs));

    /// <summary>A child's amplitude, from the <see cref="ModeSet.Weights"/> of its parents.</summary>
    public static Complex Amplitude(Parts ratio, Parts weights) =>
        (weights.Direct * ratio.Direct) + (weights.Mirror1 * ratio.Mirror1) + (weights.Mirror2 * ratio.Mirror2);
}
