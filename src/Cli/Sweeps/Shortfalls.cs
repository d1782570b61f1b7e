using System.Globalization;
using QnmVerify.Data.Sweeps;

namespace QnmVerify.Cli;

/// <summary>Tells the user of rows that were lost or missed the tolerance, and works out the exit code.</summary>
internal sealed class Shortfalls(Terminal terminal)
{
    private const int MaxListed = 10;

    private readonly HashSet<string> causes = [];
    private long refused;
    private long missed;

    /// <summary>The rows with numbers.</summary>
    public long Written { get; private set; }

    /// <summary>The rows without.</summary>
    public long Lost { get; private set; }

    public void Note(Attempt attempt)
    {
        if (attempt is LostRow lost)
        {
            Lost++;
            refused += lost.WasRefused ? 1 : 0;
            if (causes.Count < MaxListed && causes.Add(lost.Cause))
            {
                terminal.Message(lost.Cause);
            }

            return;
        }

        Written++;
        if (attempt is ComputedRow { IsConverged: false } row && ++missed <= MaxListed)
        {
            terminal.Message(string.Create(
                CultureInfo.InvariantCulture, $"{row.Label}: The error, {row.Error:0.0e+0}, is above the tolerance."));
        }
    }

    /// <summary>
    /// Sums up, where there is more to say than the lines already printed, and returns the exit code.
    /// </summary>
    public int Conclude()
    {
        long total = Written + Lost;
        if (total > 1 && Lost > 0)
        {
            terminal.Message($"Left out, because they could not be computed: {Lost} of {total} rows.");
        }

        if (total > 1 && missed > 0)
        {
            terminal.Message($"Written with an error above the tolerance: {missed} of {total} rows.");
        }

        return Lost + missed == 0 ? ExitCode.Success
            : refused == total ? ExitCode.BadInput
            : ExitCode.ToleranceMissed;
    }
}
