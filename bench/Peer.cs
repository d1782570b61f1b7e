using System.ComponentModel;
using System.Globalization;

namespace QnmVerify.Bench;

/// <summary>Leo Stein's Python package qnm, if this Python can import it. Each measure is NaN if it cannot.</summary>
internal sealed class Peer(string python)
{
    private static readonly string Script = Path.Combine(ProcessRun.BenchFolder, "peer.py");

    // This first run also leaves the peer's compiled code in its cache.
    public bool IsPresent { get; } = CanRun(python);

    public double SecondsPerPoint(ModeId mode) => IsPresent
        ? double.Parse(
            ProcessRun.Of(python, [Script, .. mode.ToString().Split(',')]).Output, CultureInfo.InvariantCulture)
        : double.NaN;

    public double SecondsAsNewProcess() => IsPresent ? Timing.Fastest(() => ProcessRun.Of(python, Script)) : double.NaN;

    private static bool CanRun(string python)
    {
        try
        {
            return ProcessRun.Of(python, Script).ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
