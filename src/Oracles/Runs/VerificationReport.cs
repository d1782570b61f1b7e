using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Runs;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles;

/// <summary>A finished <see cref="Verification"/>.</summary>
public sealed class VerificationReport
{
    internal VerificationReport(
        RunSettings settings,
        IReadOnlyList<CheckResult> results,
        IReadOnlyList<SkippedCheck> skipped,
        Explainer explainer)
    {
        (Settings, Results, Skipped) = (settings, results, skipped);
        Failures = [.. results.Where(result => !result.Passed).Select(explainer.Describe)];
        bool showsLedger = settings is { FailFast: false, CaseNumber: null } && explainer.Subject.IsOurs
            && results.Any(result => result.Check is PublishedValuesCheck);
        LedgerRows = showsLedger ? PublishedLedger.Compare(Examinee.Ours) : [];
    }

    /// <summary>The checks of which a case was judged.</summary>
    public IReadOnlyList<CheckResult> Results { get; }

    /// <summary>The checks that the subject could not feed.</summary>
    public IReadOnlyList<SkippedCheck> Skipped { get; }

    /// <summary>How each failed check failed.</summary>
    public IReadOnlyList<Failure> Failures { get; }

    /// <summary>Whether something was checked, nothing failed, and the subject lasted to the end.</summary>
    public bool Passed => Results.Count > 0 && Failures.Count == 0 && Subject?.Stop is null;

    /// <summary>The verdict and what it covered, in a line.</summary>
    public string Summary => Wording.Summary(this);

    internal RunSettings Settings { get; }

    /// <summary>Null for our own solver.</summary>
    internal SubjectSummary? Subject { get; init; }

    /// <summary>Null if the run kept to no narrower domain than our solver's.</summary>
    internal SubjectClaims? Claims { get; init; }

    /// <summary>Empty unless the check of the ledger ran in full, on our solver.</summary>
    internal IReadOnlyList<LedgerRow> LedgerRows { get; }

    /// <summary>The report as <c>qnmverify verify --format json</c> prints it.</summary>
    public string ToJson() => ReportJson.Text(ReportJson.Of(this));

    /// <summary>The report as <c>qnmverify verify</c> prints it.</summary>
    public override string ToString() => ReportText.Of(this);

    internal Failure? FailureOf(CheckResult result) =>
        Failures.FirstOrDefault(failure => ReferenceEquals(failure.Result, result));
}
