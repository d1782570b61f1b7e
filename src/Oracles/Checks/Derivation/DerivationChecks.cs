namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The checks that rest on the derivation from the metric.</summary>
internal static class DerivationChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new RicciScalarsCheck(),
        PrintedCheck.Background,
        PrintedCheck.Leaver,
        PrintedCheck.Reconstruction,
        PrintedCheck.Schwarzschild,
        PrintedCheck.Identities,
        PrintedCheck.Source,
        new ErrataCheck(),
        new FirstOrderFieldsCheck(),
        new SourceCheck(),
        new ProjectedSourceCheck(),
        new SchwarzschildSourceCheck(),
    ];
}
