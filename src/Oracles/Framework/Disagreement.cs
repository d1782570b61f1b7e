namespace QnmVerify.Oracles;

/// <summary>A published value from which ours is known to differ.</summary>
/// <param name="Distance">How far apart the two values are.</param>
/// <param name="Description">The source and both values, in a sentence.</param>
public sealed record Disagreement(double Distance, string Description);
