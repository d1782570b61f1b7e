using System.Diagnostics;
using System.Globalization;

namespace QnmVerify.Cli;

/// <summary>Progress and time left, on one line of standard error, and only when that is a screen.</summary>
/// <param name="terminal">Where to draw.</param>
/// <param name="label">What is being done.</param>
/// <param name="total">The units of work in all.</param>
/// <param name="alreadyDone">Units done by an earlier run, which do not count towards the speed.</param>
internal sealed class ProgressLine(Terminal terminal, string label, long total, long alreadyDone = 0) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.25);

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private TimeSpan lastDrawn;
    private long done;

    /// <summary>Counts finished work. Safe to call from any thread.</summary>
    public void Advance(long units = 1)
    {
        if (!terminal.ErrorIsScreen)
        {
            return;
        }

        lock (gate)
        {
            done += units;
            TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
            if (done > 0 && elapsed - lastDrawn >= Interval)
            {
                lastDrawn = elapsed;
                terminal.Status(Describe(done, elapsed));
            }
        }
    }

    /// <summary>
    /// Removes the line until the next <see cref="Advance"/>. Call it before printing to the same screen.
    /// </summary>
    public void Clear() => terminal.Status("");

    public void Dispose() => Clear();

    /// <summary>The line's text after this run has done <paramref name="units"/> in the given time.</summary>
    public string Describe(long units, TimeSpan elapsed)
    {
        long reached = Math.Min(total, alreadyDone + units);
        long left = (long)Math.Ceiling(elapsed.TotalSeconds * (total - reached) / units);
        string time = left < 60 ? $"{left} s"
            : left < 3600 ? $"{left / 60} min {left % 60} s"
            : $"{left / 3600} h {left / 60 % 60} min";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{label}: {100 * reached / Math.Max(1, total)}% ({reached:N0} of {total:N0}), {time} left");
    }
}
