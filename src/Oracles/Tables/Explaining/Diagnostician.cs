namespace QnmVerify.Oracles.Tables;

/// <summary>Conventions that explain a table, how many rows agree under them, and the rows that still differ.</summary>
internal sealed record Explanation(Conventions Conventions, long Agreeing, RowList Differing);

/// <summary>
/// Looks for the conventions that explain a table's differences. Those that change anything are tried on a small
/// sample, up to three at a time, and the best are tried on the whole table. They explain it when they mend most of the
/// differing rows, and fewer than half as many rows differ as before.
/// </summary>
internal sealed class Diagnostician(TableJudge judge, TableOptions options)
{
    private const int SampleSize = 12;
    private const int MostConfirmed = 3;

    // Among a hundred candidates, one will match a lone number of two digits by chance.
    private const double DigitsPerConvention = 1.5;

    private readonly Reservoir differing = new(SampleSize);
    private readonly Reservoir agreeing = new(SampleSize);

    public void Observe(RowVerdict verdict)
    {
        if (verdict.Verdict != Verdict.Undecided)
        {
            (verdict.Verdict == Verdict.Differs ? differing : agreeing).Offer(verdict.Row);
        }
    }

    public Explanation? Explain(TableReport report)
    {
        if (report.Differing == 0)
        {
            return null;
        }

        List<(Conventions Extra, double Left)> fits = [];
        foreach (Conventions extra in Candidates())
        {
            if (RowsLeft(extra, report) is double left && 2 * left <= report.Differing)
            {
                fits.Add((extra, left));
                if (left == 0)
                {
                    break;
                }
            }
        }

        return fits.OrderBy(fit => fit.Left).Take(MostConfirmed)
            .Select(fit => Confirm(fit.Extra, report)).FirstOrDefault(found => found is not null);
    }

    private IEnumerable<Conventions> Candidates()
    {
        Conventions[] singles = [.. ConventionNames.All.Select(one => one.Flag).Where(Matters)];
        IEnumerable<Conventions> Sets(int size, int from) => size == 0
            ? [Conventions.None]
            : singles.Index().Skip(from).SelectMany(one => Sets(size - 1, one.Index + 1).Select(set => set | one.Item));
        return Enumerable.Range(1, 3).SelectMany(size => Sets(size, 0))
            .Where(extra => (extra | options.Conventions).Contradiction() == Conventions.None);
    }

    private bool Matters(Conventions flag) => !options.Conventions.HasFlag(flag) && differing.Rows.Exists(row =>
        !judge.Exact.Judge(row, options.Conventions).Comparisons
            .SequenceEqual(judge.Exact.Judge(row, options.Conventions | flag).Comparisons));

    /// <summary>How many rows the sample says would still differ, or null if it shows no fit.</summary>
    private double? RowsLeft(Conventions extra, TableReport report)
    {
        (int misses, double digits) = (0, 0);
        foreach (TableRow row in differing.Rows)
        {
            RowVerdict verdict = judge.Judge(row, options.Conventions | extra);
            if (verdict.Verdict == Verdict.Agrees)
            {
                digits += verdict.DigitsMended(judge.Exact.Judge(row, options.Conventions));
            }
            else if (2 * ++misses > differing.Rows.Count)
            {
                return null;
            }
        }

        int spoiled =
            agreeing.Rows.Count(row => judge.Judge(row, options.Conventions | extra).Verdict != Verdict.Agrees);
        return digits < DigitsPerConvention * BitOperations.PopCount((uint)extra)
            ? null
            : (misses * report.Differing / (double)differing.Rows.Count)
                + (spoiled * report.Agreeing / Math.Max(1.0, agreeing.Rows.Count));
    }

    private Explanation? Confirm(Conventions extra, TableReport report)
    {
        options.Confirming?.Invoke(extra);
        (long agree, RowList differ) = (0, new RowList());
        foreach (RowVerdict verdict in judge.Batches(options.Conventions | extra).SelectMany(batch => batch))
        {
            agree += verdict.Verdict == Verdict.Agrees ? 1 : 0;
            if (verdict.Verdict == Verdict.Differs && 2 * differ.Add(verdict.Row).Count >= report.Differing)
            {
                return null;
            }
        }

        return 2 * (agree - report.Agreeing) > report.Differing ? new Explanation(extra, agree, differ) : null;
    }
}
