namespace QnmVerify.Oracles.Runs;

/// <summary>The headings under which a reader finds the checks, in their order.</summary>
internal static class Sections
{
    private static readonly string[] KeyChecks =
        ["teukolsky-starobinsky", "orthogonality", "toy-model", "schwarzschild-3j", "nakano-ioka"];

    /// <summary>The five key checks, then each stage. For another solver, each kind of check, by stage.</summary>
    public static IEnumerable<IGrouping<string, T>> Of<T>(IEnumerable<T> items, Func<T, Check> check, bool isOurs) =>
        items.OrderBy(item => isOurs ? default : check(item).Kind)
            .ThenBy(item => Array.IndexOf(KeyChecks, check(item).Name) is >= 0 and var place ? place : KeyChecks.Length)
            .ThenBy(item => check(item).Stage)
            .GroupBy(item => !isOurs ? Heading(check(item).Kind)
                : KeyChecks.Contains(check(item).Name) ? "The five key checks"
                : Heading(check(item).Stage));

    public static IEnumerable<IGrouping<string, CheckResult>> Of(VerificationReport report) =>
        Of(report.Results, result => result.Check, report.Subject is null);

    private static string Heading(CheckKind kind) => kind switch
    {
        CheckKind.Identity => "Identities, which need no reference value",
        CheckKind.Published => "Published values",
        CheckKind.Comparison => "Comparison with our solver",
        _ => "Only for our solver",
    };

    private static string Heading(CheckStage stage) => stage switch
    {
        CheckStage.Harmonics => "Harmonics",
        CheckStage.Modes => "Linear modes",
        CheckStage.Radial => "Radial functions",
        CheckStage.Reconstruction => "Metric reconstruction",
        CheckStage.Source => "The second-order source",
        CheckStage.Ratio => "The ratio",
        CheckStage.Symmetries => "Symmetries of the ratio",
        CheckStage.Routes => "Other routes to the ratio",
        CheckStage.Ringdown => "Ringdown",
        CheckStage.Literature => "Published values",
        _ => "Other checks",
    };
}
