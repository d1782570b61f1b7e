namespace QnmVerify.Oracles;

/// <summary>A check of which the subject could feed no case.</summary>
/// <param name="Check">The check.</param>
/// <param name="Reason">Why not, such as "the solver does not offer ratios".</param>
public sealed record SkippedCheck(Check Check, string Reason);
