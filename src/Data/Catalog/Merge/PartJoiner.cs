using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>
/// Takes the result of each job of the whole catalogue from the parts' rows, so that every row is found where it
/// belongs, once, and every channel with no row has a reason.
/// </summary>
internal sealed class PartJoiner(PartSet set, CatalogProgress progress, CancellationToken cancellation)
{
    private (CatalogPart Part, RatioRow Row)? last;
    private (CatalogPart Part, RatioRow Row)? next;
    private long lost;

    public IEnumerable<JobResult> Results()
    {
        using IEnumerator<(CatalogPart, RatioRow)> rows = Rows().GetEnumerator();
        Advance(rows);
        long done = 0;
        foreach (CatalogJob job in set.Plan.Jobs())
        {
            cancellation.ThrowIfCancellationRequested();
            progress.Channels?.Invoke(done, set.Plan.Channels);
            done += job.Pair.ChildCount;
            Exclusion exclusion = IsNext(job) ? Exclusion.None : job.FindExclusion(cancellation);
            int[] childLs = exclusion == Exclusion.None ? job.Pair.ChildLs : [];
            yield return new JobResult(job, exclusion, Array.ConvertAll(childLs, l => Take(rows, job, l)));
        }

        if (next is not null)
        {
            throw Misplaced(expected: long.MaxValue)!;
        }
    }

    private IEnumerable<(CatalogPart, RatioRow)> Rows() =>
        from part in set.Parts
        from stored in part.Rows()
        select stored.Fits(set.Plan.Options)
            ? (part, stored.Within(set.Plan.Options.Tolerance))
            : throw new InputException($"'{part.Name}' mixes catalogues: its rows differ in their basis or kappa.");

    private bool IsNext(CatalogJob job) => next is (_, { Channel: var channel } row)
        && (row.Spin, channel.First, channel.Second) == (job.Spin, job.Pair.First, job.Pair.Second);

    private void Advance(IEnumerator<(CatalogPart, RatioRow)> rows) =>
        (last, next) = (next, rows.MoveNext() ? rows.Current : null);

    private Attempt Take(IEnumerator<(CatalogPart, RatioRow)> rows, CatalogJob job, int childL)
    {
        if (IsNext(job) && next is (_, { } row) && row.Channel.L == childL)
        {
            Advance(rows);
            return row;
        }

        var channel = new Channel(job.Pair.First, job.Pair.Second, childL);
        string label = $"{channel} at a = {job.Spin}";
        return Misplaced(set.Plan.PlaceOf(channel, job.Spin)!.Value) is { } misplaced ? throw misplaced
            : ++lost <= set.NotComputed ? new LostRow($"No part has a row for {label}.", WasRefused: false)
            : throw new InputException($"{Gap()}: no part has {label}.");
    }

    /// <summary>The fault of the next row, if it belongs nowhere or before the expected place.</summary>
    private InputException? Misplaced(long expected) => next is not ({ } part, { } row) ? null
        : set.Plan.PlaceOf(row.Channel, row.Spin) is not { } place
            ? new($"'{part.Name}' is of another catalogue: it holds {row.Label}.")
        : place >= expected ? null
        : last is ({ } before, _) && before != part
            ? new($"Rows are doubled: '{part.Name}' overlaps '{before.Name}', from {row.Label} on.")
        : new($"'{part.Name}' has a row doubled or out of order: {row.Label}.");

    private string Gap() => (last?.Part.Name, next?.Part.Name) switch
    {
        (null, null) => "Every part is missing",
        (null, string after) => $"A part is missing before '{after}'",
        (string before, null) => $"A part is missing after '{before}', or that one is unfinished",
        (string before, string after) when before == after =>
            $"'{before}' has lost rows, or is of another catalogue than the others",
        (string before, string after) =>
            $"A part is missing between '{before}' and '{after}', or '{before}' is unfinished",
    };
}
