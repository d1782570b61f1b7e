using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Runs;

/// <summary>Turns failed cases into findings.</summary>
internal sealed class Explainer(Examinee subject, Replay replay, CancellationToken ct)
{
    /// <summary>
    /// How many of a comparison's differences are explained, and shown in text. JSON lists the rest too.
    /// </summary>
    public const int ShownDifferences = 25;

    public Examinee Subject => subject;

    public Failure Describe(CheckResult result)
    {
        // Wrong values come before missing ones, since those are the faults that nobody notices.
        var worstOfEach = result.Cases.Where(c => !c.Passed && result.Check.Kind == CheckKind.Comparison)
            .GroupBy(c => (Sequence(c.Case), c.Exception is null)).Select(Representative)
            .OrderBy(c => c.Exception is not null).ThenByDescending(c => c.Outcome.Severity);
        string name = result.Check.Name;
        return new Failure(
            result,
            Describe(name, result.SmallestFailure!),
            [.. worstOfEach.Select((c, rank) => Describe(name, c, explain: rank < ShownDifferences))]);
    }

    public Finding Describe(string check, CaseResult failure, bool explain = true)
    {
        var fault = failure.Exception as SubjectException;
        return new(PlainText.Of(failure.Description), Wording.Cause(failure), replay(check, failure.Number))
        {
            Explanation = explain && fault is null ? NearestExplanation.Of(failure, subject, ct) : null,
            Question = fault?.Question,
            ErrorOutput = fault?.ErrorOutput ?? [],
        };
    }

    /// <summary>The worst case, but a plain mode at positive spin rather than an image that is hardly worse.</summary>
    private static CaseResult Representative(IEnumerable<CaseResult> same) => same.MaxBy(c =>
        c.Outcome.Severity * (c.Case is ModeCase { Mode.Sign: > 0, Spin.Value: >= 0 } ? 3 : 1))!;

    /// <summary>
    /// What a case has in common with those at other spins, and with its images under the symmetries.
    /// </summary>
    private static object? Sequence(object? c) => c switch
    {
        ModeCase(var mode, var spin) =>
            (mode.SpinWeight, mode.L, mode.M * mode.Sign * Math.Sign(spin.Value == 0 ? 1 : spin.Value), mode.N),
        BasisCase ratio => ratio.Process.Channel,
        _ => c,
    };
}
