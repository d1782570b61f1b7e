using QnmVerify.Oracles.Subjects;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Runs;

/// <summary>Explains what a subject answered in a failed case, as a table of those values would be explained.</summary>
internal static class NearestExplanation
{
    public static string? Of(CaseResult failure, Examinee subject, CancellationToken ct)
    {
        IReadOnlyList<Exchange> exchanges = failure.Exchanges ?? [];
        TableRow[] rows = [.. exchanges.SelectMany(Rows)];
        if (rows is [])
        {
            return null;
        }

        // One case cannot tell a convention from a slip: overtone 1 in the place of 2 looks like counting from 1.
        // A convention must also fit a plain case that the subject has right.
        var options = new TableOptions { Tolerance = subject.Claims.Tolerance, Threads = 1 };
        TableRow[] witnesses = Witness(subject, exchanges.Any(exchange => exchange.Question is RatioQuestion));
        IReadOnlyList<string> sentences = Diagnosis.Nearest([.. rows, .. witnesses], options, ct);
        if (sentences is [] && witnesses is not [] && Diagnosis.Nearest(rows, options, ct) is [var local, ..])
        {
            return $"{local} That holds in this case, but not in all.";
        }

        return sentences is [] ? null : string.Join(' ', sentences);
    }

    /// <summary>The subject's 220, or its 220 x 220, if that agrees with ours.</summary>
    private static TableRow[] Witness(Examinee subject, bool ofRatio)
    {
        var spin = new Spin(Math.Min(0.7, subject.Claims.MaxSpin));
        var mode = new ModeId(2, 2, 0);
        var channel = new Channel(mode, mode);
        Complex? Value(Examinee solver) => ofRatio ? solver.Ratio(channel, spin).Direct : solver.Mode(mode, spin).Omega;
        try
        {
            return Value(subject) is { } theirs
                && (theirs - Value(Examinee.Ours)!.Value).Magnitude <= subject.Claims.Tolerance
                ? [ofRatio
                    ? TableRow.ForRatio(channel, spin, RatioOptions.Default, new Claim(Quantity.Direct, theirs))
                    : TableRow.ForMode(mode, spin, new Claim(Quantity.Omega, theirs))]
                : [];
        }
        catch (Exception none) when (none is SubjectException or SkippedCaseException)
        {
            return [];
        }
    }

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
}
