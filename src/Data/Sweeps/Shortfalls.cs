using System.Globalization;

namespace QnmVerify.Data.Sweeps;

/// <summary>Tells the user of rows that were lost or missed the tolerance.</summary>
internal sealed class Shortfalls(Action<string> tell)
{
    private const int MaxListed = 10;

    private readonly HashSet<string> causes = [];
    private long refused;

    /// <summary>The rows with numbers.</summary>
    public long Written { get; private set; }

    /// <summary>The rows without.</summary>
    public long Lost { get; private set; }

    /// <summary>The written rows whose error is above the tolerance.</summary>
    public long Missed { get; private set; }

    /// <summary>Whether every row was outside the domain.</summary>
    public bool AllWereRefused => Lost > 0 && refused == Written + Lost;

    public void Note(Attempt attempt)
    {
        if (attempt is LostRow lost)
        {
            Lost++;
            refused += lost.WasRefused ? 1 : 0;
            if (causes.Count < MaxListed && causes.Add(lost.Cause))
            {
                tell(lost.Cause);
            }

            return;
        }

        Written++;
        if (attempt is ComputedRow { IsConverged: false } row && ++Missed <= MaxListed)
        {
            tell(string.Create(
                CultureInfo.InvariantCulture, $"{row.Label}: The error, {row.Error:0.0e+0}, is above the tolerance."));
        }
    }

    /// <summary>Sums up, where there is more to say than the lines already printed.</summary>
    public void SumUp()
    {
        long total = Written + Lost;
        if (total > 1 && Lost > 0)
        {
            tell($"Left out, because they could not be computed: {Lost} of {total} rows.");
        }

        if (total > 1 && Missed > 0)
        {
            tell($"Written with an error above the tolerance: {Missed} of {total} rows.");
        }
    }
}
