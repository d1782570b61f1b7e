using System.ComponentModel;

namespace QnmVerify.Bench;

/// <summary>Leo Stein's Python package qnm, if this Python can import it. Each measure is NaN if it cannot.</summary>
internal sealed class Peer(string python)
{
    private static readonly string Script = Path.Combine(ProcessRun.Repository, "bench/peer.py");

    // This first run also leaves the peer's compiled code in its cache.
    private readonly bool isPresent = CanRun(python);

    public double SecondsPerPoint(ModeId mode) => isPresent
        ? ProcessRun.Successful(python, Script, $"{mode.SpinWeight}", $"{mode.L}", $"{mode.M}", $"{mode.N}").Number
        : double.NaN;

    public double SecondsAsNewProcess() =>
        isPresent ? Timing.Fastest(() => ProcessRun.Successful(python, Script))[0] : double.NaN;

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
