using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>Solves for a row's subject, as finely as its tolerance needs, and judges each of its numbers.</summary>
internal sealed class RowJudge(ClaimJudge claims, CancellationToken ct)
{
    private const int BatchSize = 256;
    private const double FinestSolve = 1e-14;

    private readonly RatioSource ratios = new(ct);

    /// <summary>Judges a stream of rows on all cores, and keeps their order.</summary>
    public IEnumerable<RowVerdict> JudgeAll(
        IEnumerable<TableRow> rows, Conventions conventions, TableOptions options)
    {
        var parallel = new ParallelOptions { CancellationToken = ct, MaxDegreeOfParallelism = options.Threads };
        foreach (TableRow[] batch in rows.Chunk(BatchSize))
        {
            var verdicts = new RowVerdict[batch.Length];
            Parallel.For(0, batch.Length, parallel, i =>
            {
                verdicts[i] = Judge(batch[i], conventions);
                options.RowDone?.Invoke();
            });
            foreach (RowVerdict verdict in verdicts)
            {
                yield return verdict;
            }
        }
    }

    public RowVerdict Judge(TableRow row, Conventions conventions)
    {
        ct.ThrowIfCancellationRequested();
        if (row.Claims.Count == 0)
        {
            return new RowVerdict(row, [], "The row has no value.");
        }

        try
        {
            // A table of three digits does not need the slow arithmetic that ten can take.
            double needed = row.Claims.Select(claims.Tolerances).Min(pair => Math.Min(pair.First, pair.Second));
            double usual = needed >= 1e-5 ? 1e-7 : ratios.Tolerance;
            RowVerdict verdict = Judge(row, conventions, usual);
            bool finerMayTell = verdict.Worst is { Verdict: Verdict.Undecided } worst && worst.OurError < 100 * usual;
            return finerMayTell ? Judge(row, conventions, Math.Clamp(needed / 100, FinestSolve, usual / 100)) : verdict;
        }
        catch (Exception refusal) when (refusal is OutsideDomainException or ConvergenceException)
        {
            return new RowVerdict(row, [], refusal.Message);
        }
    }

    private RowVerdict Judge(TableRow row, Conventions conventions, double solverTolerance)
    {
        Expectation expected = row.Subject.Expect(
            conventions.Spin(row.Spin), conventions, ratios with { Tolerance = solverTolerance });
        Comparison[] comparisons = [.. row.Claims.Select(Compare)];
        var verdict = new RowVerdict(row, comparisons, expected.Remark);
        return verdict.Verdict == Verdict.Undecided
            ? new RowVerdict(row, comparisons, WhyUndecided(verdict.Worst!))
            : verdict;

        Comparison Compare(Claim claim)
        {
            // Beside conjugated ratios the child's frequency is only a label, and is printed with either sign of time.
            Estimate ours = expected.Of(claim.Quantity);
            bool isLabel = claim.Quantity == Quantity.Omega && row.Subject is RatioSubject;
            return claims.Compare(
                claim, isLabel && claim.Value.Imaginary * ours.Value.Imaginary < 0 ? conventions.InTime(ours) : ours);
        }
    }

    private static string WhyUndecided(Comparison worst) => Invariant(
        $"Our own error, {worst.OurError:0.0e0}, is too large to tell at a tolerance of {worst.Tolerance:0.0e0}.");
}
