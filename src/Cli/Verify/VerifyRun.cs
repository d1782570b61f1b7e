using System.Globalization;
using QnmVerify.Data;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>A finished run of <c>verify</c>, and the wording that all of its formats share.</summary>
internal sealed class VerifyRun
{
    public VerifyRun(RunSettings settings, IReadOnlyList<CheckResult> results)
    {
        (Settings, Results) = (settings, results);
        bool showsLedger = settings is { FailFast: false, CaseNumber: null }
            && results.Any(result => result.Check is PublishedValuesCheck);
        LedgerRows = showsLedger ? PublishedLedger.Compare(SolverUnderTest.Real) : [];
    }

    public RunSettings Settings { get; }

    public IReadOnlyList<CheckResult> Results { get; }

    /// <summary>Empty unless the check of the ledger ran in full.</summary>
    public IReadOnlyList<LedgerRow> LedgerRows { get; }

    public bool Passed => Results.All(result => result.Passed);

    public string Summary
    {
        get
        {
            int failed = Results.Count(result => !result.Passed);
            string checks = Count(Results.Count, "check");
            string cases = Count(Results.Sum(result => result.Cases.Count), "case");
            string verdict = failed == 0 ? $"{checks} passed" : Invariant($"{failed} of {checks} FAILED");
            string stopped = failed > 0 && Settings.FailFast ? ", stopped at the first failure" : "";
            return Invariant($"{verdict} ({cases}, seed {Settings.Seed}{stopped}).");
        }
    }

    public static string Status(CheckResult result) => result.Passed ? "passed" : "failed";

    /// <summary>A residual or a tolerance, to two digits.</summary>
    public static string Short(double value) =>
        value == 0 ? "0" : double.IsNaN(value) ? "none" : value.ToString("0.0e-0", CultureInfo.InvariantCulture);

    /// <summary>Why a case failed.</summary>
    public static string Cause(CaseResult failure) => failure switch
    {
        { Exception: { } error } => $"{error.GetType().Name}: {error.Message}",
        { Outcome: { Residual: 1, Tolerance: 0, Detail: { } condition } } => $"not true: {condition}",
        { Outcome: var outcome } => $"residual {Short(outcome.Residual)}, tolerance {Short(outcome.Tolerance)}"
            + (outcome.Detail is null ? "" : $" ({outcome.Detail})"),
    };

    /// <summary>The command that draws the failing case again, and shrinks it in the same way.</summary>
    public string Replay(CheckResult result) => $"{Product.Name} verify --only {result.Check.Name} "
        + Invariant($"--seed {Settings.Seed} --case {result.SmallestFailure!.Number}");

    /// <summary>The lines that describe a failed check.</summary>
    public string[] Failure(CheckResult result) =>
    [
        Invariant($"{result.Check.Name} failed in {result.FailedCases} of {Count(result.Cases.Count, "case")}."),
        $"  {(Settings.FailFast ? "case:    " : "smallest:")} {result.SmallestFailure!.Description}",
        $"  found:    {Cause(result.SmallestFailure)}",
        $"  replay:   {Replay(result)}",
    ];

    /// <summary>Theirs, ours and the digits that agree. Ours gets two digits more than agree.</summary>
    public static string[] Numbers(LedgerRow row)
    {
        int digits = Math.Clamp((int)row.Digits + 2, 4, 10);
        return [Show.Number(row.Theirs, digits), Show.Number(row.Ours, digits), Invariant($"{row.Digits:0.0}")];
    }

    private static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
