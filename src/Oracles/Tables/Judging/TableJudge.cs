using System.Collections.Concurrent;

namespace QnmVerify.Oracles.Tables;

/// <summary>Judges the rows of one table, allowing for the rounding of its spins where the table shows it.</summary>
internal sealed class TableJudge(IEnumerable<TableRow> rows, TableOptions options, CancellationToken ct)
{
    private const int BatchSize = 256;
    private const int SampleSize = 48;

    private readonly ConcurrentDictionary<Conventions, Lazy<bool>> hasRoundedSpins = new();
    private readonly Lazy<List<TableRow>> sample = new(() => Sample(rows));
    private readonly ParallelOptions parallel =
        new() { CancellationToken = ct, MaxDegreeOfParallelism = options.Threads };

    public RowJudge Exact { get; } = new(new ClaimJudge(options.Tolerance), ct);

    /// <summary>Judges the whole table on all cores, a batch at a time and in order.</summary>
    public IEnumerable<RowVerdict[]> Batches(Conventions conventions)
    {
        foreach (TableRow[] batch in rows.Chunk(BatchSize))
        {
            var verdicts = new RowVerdict[batch.Length];
            ForEach(batch.Length, i =>
            {
                verdicts[i] = Judge(batch[i], conventions);
                options.RowDone?.Invoke();
            });
            yield return verdicts;
        }
    }

    public void ForEach(int count, Action<int> work) => Parallel.For(0, count, parallel, work);

    public RowVerdict Judge(TableRow row, Conventions conventions)
    {
        RowVerdict exact = Exact.Judge(row, conventions);
        SpinRounding rounding = row.SpinPrecision.Rounding;
        return exact.Verdict == Verdict.Differs && rounding != SpinRounding.Unlikely
            && SpinFit.Mend(Exact, exact, conventions) is { } mended
            && (rounding == SpinRounding.Likely
                || hasRoundedSpins.GetOrAdd(conventions, key => new(() => ShowsRounding(key))).Value)
                ? mended
                : exact;
    }

    private static List<TableRow> Sample(IEnumerable<TableRow> rows)
    {
        var reservoir = new Reservoir(SampleSize);
        foreach (TableRow row in rows.Where(row => row.SpinPrecision.Rounding != SpinRounding.Unlikely))
        {
            reservoir.Offer(row);
        }

        return reservoir.Rows;
    }

    /// <summary>
    /// One wrong number can often be blamed on its spin. So the blame must hold for two numbers or more, and must not
    /// be belied by many rows that agree only because their spins are exact.
    /// </summary>
    private bool ShowsRounding(Conventions conventions)
    {
        (int mendedRows, int mendedParts, int exactRows) = (0, 0, 0);
        foreach (TableRow row in sample.Value)
        {
            RowVerdict exact = Exact.Judge(row, conventions);
            if (exact.Verdict == Verdict.Agrees)
            {
                double near = row.Spin - (Math.Sign(row.Spin) * row.SpinPrecision.Unit / 4);
                exactRows += Exact.Judge(row, conventions, near).Verdict == Verdict.Differs ? 1 : 0;
            }
            else if (exact.Verdict == Verdict.Differs && SpinFit.IsTypical(SpinFit.Mend(Exact, exact, conventions)))
            {
                mendedRows++;
                mendedParts += SpinFit.PartsThatDiffer(Exact, row, conventions);
            }
        }

        return mendedParts >= 2 && 2 * mendedRows >= exactRows;
    }
}
