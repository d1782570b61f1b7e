namespace QnmVerify.Oracles.Tables;

/// <summary>Conventions that explain a table, and how many of its rows agree and differ under them.</summary>
internal sealed record Explanation(Conventions Conventions, long Agreeing, long Differing);

/// <summary>
/// Looks for the conventions that explain a table's differences. Every convention, alone and then in pairs, is tried
/// on a small sample, and one that survives is tried on the whole table. It explains the table when it mends nine in
/// ten of the differing rows and leaves no more than the other tenth differing.
/// </summary>
internal sealed class Diagnostician(RowJudge judge, TableOptions options)
{
    private const int SampleSize = 12;
    private const double Share = 0.9;

    // Among a hundred candidates, one will match a lone number of two digits by chance.
    private const double DigitsPerConvention = 1.5;

    private readonly Reservoir differing = new();
    private readonly Reservoir agreeing = new();

    public void Observe(RowVerdict verdict)
    {
        if (verdict.Verdict != Verdict.Undecided)
        {
            (verdict.Verdict == Verdict.Differs ? differing : agreeing).Offer(verdict.Row);
        }
    }

    public Explanation? Explain(IEnumerable<TableRow> rows, TableReport report) => report.Differing == 0
        ? null
        : Candidates().Where(FitsSample).Select(extra => Confirm(extra, rows, report)).FirstOrDefault(e => e != null);

    private IEnumerable<Conventions> Candidates()
    {
        Conventions[] singles =
            [.. ConventionNames.All.Select(one => one.Flag).Where(flag => !options.Conventions.HasFlag(flag))];
        return singles
            .Concat(singles.SelectMany((first, i) => singles.Skip(i + 1).Select(second => first | second)))
            .Where(extra => (extra | options.Conventions).Contradiction() == Conventions.None);
    }

    private bool FitsSample(Conventions extra)
    {
        int missesAllowed = differing.Rows.Count / 3;
        double digits = 0;
        foreach (TableRow row in differing.Rows)
        {
            RowVerdict verdict = judge.Judge(row, options.Conventions | extra);
            if (verdict.Verdict == Verdict.Agrees)
            {
                digits += verdict.Worst!.Digits;
            }
            else if (--missesAllowed < 0)
            {
                return false;
            }
        }

        return digits >= DigitsPerConvention * BitOperations.PopCount((uint)extra)
            && agreeing.Rows.Count(row => judge.Judge(row, options.Conventions | extra).Verdict != Verdict.Agrees)
                <= agreeing.Rows.Count / 3;
    }

    private Explanation? Confirm(Conventions extra, IEnumerable<TableRow> rows, TableReport report)
    {
        options.Confirming?.Invoke(extra);
        (long agree, long differ) = (0, 0);
        long mustMend = (long)Math.Ceiling(Share * report.Differing);
        foreach (RowVerdict verdict in judge.JudgeAll(rows, options.Conventions | extra, options))
        {
            agree += verdict.Verdict == Verdict.Agrees ? 1 : 0;
            if (verdict.Verdict == Verdict.Differs && ++differ > report.Differing - mustMend)
            {
                return null;
            }
        }

        return agree >= report.Agreeing + mustMend ? new Explanation(extra, agree, differ) : null;
    }

    /// <summary>A uniform sample of a stream, the same on every run.</summary>
    private sealed class Reservoir
    {
        private readonly Random random = new(1);
        private long seen;

        public List<TableRow> Rows { get; } = [];

        public void Offer(TableRow row)
        {
            long slot = random.NextInt64(++seen);
            if (Rows.Count < SampleSize)
            {
                Rows.Add(row);
            }
            else if (slot < SampleSize)
            {
                Rows[(int)slot] = row;
            }
        }
    }
}
