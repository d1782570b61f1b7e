namespace QnmVerify.Oracles.Checks;

/// <summary>The checks of waveforms and fits.</summary>
internal static class RingdownChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new RingdownSumCheck(),
        new RingdownStrainCheck(),
        new RingdownTemplateCheck(),
        new RingdownReflectionCheck(),
        new RingdownShiftCheck(),
        new RingdownRotationCheck(),
        new RingdownFitCheck(noise: 0),
        new RingdownFitCheck(noise: 1e-3),
    ];
}
