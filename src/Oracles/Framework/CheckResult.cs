using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles;

/// <summary>The result of one case.</summary>
/// <param name="Number">The case's place in its check, from 1. With the seed, it identifies the case.</param>
/// <param name="Description">The case, as text.</param>
/// <param name="Outcome">The residual and the tolerance; both are NaN if the case threw.</param>
public sealed record CaseResult(int Number, string Description, Outcome Outcome)
{
    /// <summary>What the case threw, if anything.</summary>
    public Exception? Exception { get; init; }

    /// <summary>The case itself, if it could be generated.</summary>
    internal object? Case { get; init; }

    /// <summary>What another solver was asked and answered, if the case failed.</summary>
    internal IReadOnlyList<Exchange>? Exchanges { get; init; }

    /// <summary>Why the case was not judged, or null if it was.</summary>
    internal string? SkipReason { get; init; }

    /// <summary>Whether the statement held.</summary>
    public bool Passed => Outcome.Passed;
}

/// <summary>The result of one check.</summary>
/// <param name="Check">The check that ran.</param>
/// <param name="Cases">Every case that ran, in order. There is at least one.</param>
/// <param name="SmallestFailure">The first failing case after shrinking, or null if none failed.</param>
/// <param name="Remark">What <see cref="Check.Remark"/> gave.</param>
/// <param name="Duration">The time spent in the cases, summed over threads.</param>
public sealed record CheckResult(
    Check Check, IReadOnlyList<CaseResult> Cases, CaseResult? SmallestFailure, string? Remark, TimeSpan Duration)
{
    /// <summary>How many cases the subject could not feed. They are not among <see cref="Cases"/>.</summary>
    public int SkippedCases { get; init; }

    /// <summary>The most telling reason for skipping them, or null if there are none.</summary>
    internal string? SkipReason { get; init; }

    /// <summary>The known disagreements among the cases that did not fail.</summary>
    public IReadOnlyList<Disagreement> Disagreements =>
        [.. Cases.Where(c => c.Passed).Select(c => c.Outcome.Disagreement).OfType<Disagreement>()];

    /// <summary>Whether no case failed. A known disagreement is no failure: see <see cref="Disagreements"/>.</summary>
    public bool Passed => FailedCases == 0;

    /// <summary>How many cases failed.</summary>
    public int FailedCases => Cases.Count(c => !c.Passed);

    /// <summary>The case whose residual is largest relative to its tolerance.</summary>
    public CaseResult Worst => Cases.MaxBy(c => c.Outcome.Severity)!;
}
