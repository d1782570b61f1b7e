using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Checks.Derivation;

namespace QnmVerify.Oracles;

/// <summary>Every check that <c>qnmverify verify</c> runs.</summary>
public static class CheckRegistry
{
    /// <summary>The checks, with the cheap ones first.</summary>
    public static IReadOnlyList<Check> All { get; } =
    [
        .. LinearChecks.All, .. RatioChecks.All, .. DerivationChecks.All, .. RouteChecks.All, new InterpolantsCheck(),
        .. RingdownChecks.All,
    ];

    /// <summary>The check of that name, in any letter case, or null.</summary>
    public static Check? Find(string name) =>
        All.FirstOrDefault(check => string.Equals(check.Name, name, StringComparison.OrdinalIgnoreCase));
}
