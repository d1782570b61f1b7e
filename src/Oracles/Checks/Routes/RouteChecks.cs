namespace QnmVerify.Oracles.Checks;

/// <summary>The checks that hold the default method against the other routes to the ratio.</summary>
internal static class RouteChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new ThreeRoutesCheck(),
        new RouteErrorsCheck(),
        new PaperMethodCheck(),
        new PaperToyModelCheck(),
        new ContourCornersCheck(),
        new BranchCutCheck(),
    ];
}
