namespace QnmVerify.Oracles.Checks;

/// <summary>
/// The checks that hold another solver's values against ours. Our own solver is not put through them.
/// </summary>
internal static class ComparisonChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new CompareModesCheck(),
        new CompareExcitationCheck(),
        new CompareHarmonicsCheck(),
        new CompareRadialCheck(),
        new CompareRatiosCheck(),
    ];
}
