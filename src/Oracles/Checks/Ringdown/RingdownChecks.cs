namespace QnmVerify.Oracles.Checks;

/// <summary>The checks of waveforms and fits.</summary>
internal static class RingdownChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
    ];
}
