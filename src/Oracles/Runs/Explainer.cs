using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Runs;

/// <summary>
/// Turns failed cases into findings. What a subject answered in a case is explained as a table would be.
/// </summary>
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
            Explanation = explain && fault is null ? Explain(failure) : null,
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

    private static IEnumerable<TableRow> Rows(Exchange exchange) => exchange switch
    {
        (ModeQuestion { WantsExcitation: true } q, ModeAnswer { Excitation: { } b }) =>
            [TableRow.ForMode(q.Mode, q.Spin, new Claim(Quantity.Excitation, b))],
        (ModeQuestion q, ModeAnswer a) when (a.Omega ?? a.A) is not null =>
            [TableRow.ForMode(q.Mode, q.Spin, Claims((Quantity.Omega, a.Omega), (Quantity.SeparationConstant, a.A)))],
        (RatioQuestion q, RatioAnswer a) =>
        [
            TableRow.ForRatio(q.Channel, q.Spin, new RatioOptions { Basis = q.Basis }, Claims(
                (Quantity.Direct, a.Direct),
                (Quantity.Mirror1, a.Mirror1),
                (Quantity.Mirror2, a.Mirror2),
                (Quantity.Total, a.Total))),
        ],
        _ => [],
    };

    private static Claim[] Claims(params (Quantity Quantity, Complex? Value)[] members) =>
        [.. members.Where(m => m.Value is not null).Select(m => new Claim(m.Quantity, m.Value!.Value))];

    private string? Explain(CaseResult failure)
    {
        TableRow[] rows = [.. (failure.Exchanges ?? []).SelectMany(Rows)];
        var options = new TableOptions { Tolerance = subject.Claims.Tolerance, Threads = 1 };
        return rows is not [] && Diagnosis.Nearest(rows, options, ct) is { Count: > 0 } sentences
            ? string.Join(' ', sentences)
            : null;
    }
}
