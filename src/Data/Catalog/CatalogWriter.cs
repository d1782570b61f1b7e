using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;

namespace QnmVerify.Data.Catalog;

/// <summary>Writes the results of a plan's jobs, computed or merged, and says what is left out.</summary>
internal sealed class CatalogWriter(CatalogPlan plan, Action<string> tell)
{
    /// <summary>The version of the tool that computed the rows.</summary>
    public string ToolVersion { get; init; } = Product.Version;

    public CatalogSummary Write(IEnumerable<JobResult> results, Destination destination, string path)
    {
        var layout = new RatioLayout(plan.Options, header =>
        {
            header["tool_version"] = ToolVersion;
            plan.Describe(header["settings"]!.AsObject());
        });
        var shortfalls = new Shortfalls(tell);
        var leftOut = new LeftOut();
        using (RowWriter writer = layout.Open(destination))
        {
            foreach (JobResult result in results)
            {
                leftOut.Count(result);
                foreach (Attempt attempt in result.Attempts)
                {
                    shortfalls.Note(attempt);
                    if (attempt is RatioRow row)
                    {
                        layout.Write(writer, row);
                    }
                }
            }

            writer.Complete(leftOut.ToTrailer);
        }

        destination.Commit();
        tell($"Wrote {shortfalls.Written} rows to '{path}'.");
        leftOut.Report(tell);
        shortfalls.SumUp();
        return new CatalogSummary(shortfalls.Written, shortfalls.Missed, leftOut.Counts);
    }
}
