namespace QnmVerify.Oracles.Tables;

/// <summary>Holds somebody's numbers against ours.</summary>
public static class TableCheck
{
    /// <summary>Judges every row and, when rows differ, looks for conventions that would explain them.</summary>
    /// <param name="rows">The table. It is streamed, and enumerated again to confirm a diagnosis.</param>
    /// <param name="options">The tolerance, the known conventions, and a receiver for each row's verdict.</param>
    /// <param name="ct">Stops the work.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static TableReport Run(
        IEnumerable<TableRow> rows, TableOptions? options = null, CancellationToken ct = default)
    {
        ArgumentNullException.ThrowIfNull(rows);
        options ??= new TableOptions();
        var judge = new TableJudge(rows, options, ct);
        var explainer = new RowExplainer(judge, options.Conventions);
        var diagnostician = new Diagnostician(judge, options);
        var report = new TableReport(options.Strict);
        foreach (RowVerdict[] batch in judge.Batches(options.Conventions))
        {
            explainer.Explain(batch);
            foreach (RowVerdict verdict in batch)
            {
                report.Add(verdict, judge.Exact.Claims);
                diagnostician.Observe(verdict);
                options.OnVerdict?.Invoke(verdict);
            }
        }

        report.Explanation = diagnostician.Explain(report);
        return report;
    }
}
