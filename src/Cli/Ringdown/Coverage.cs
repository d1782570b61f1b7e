using System.Text.Json.Nodes;
using QnmVerify.Solver;
using QnmVerify.Solver.Ringdown;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>Which children a run of <c>ringdown</c> holds and which it leaves out, among those that it needs.</summary>
internal sealed class Coverage
{
    private readonly RingdownOptions options;
    private readonly RingdownChild[] children;
    private readonly string[] shortfalls;

    public Coverage(RingdownModel model, (int L, int M)[]? harmonics, CancellationToken cancellation)
    {
        Array.ForEach(harmonics ?? [], h => Require.Harmonic(h.L, h.M));
        int?[] ms = harmonics is null ? [null] : [.. harmonics.Select(h => (int?)h.M).Distinct()];
        (options, children) = (model.Options, [.. ms.SelectMany(m => model.Children(m, cancellation))]);
        LeftOut = [.. ms.SelectMany(m => model.LeftOut(m, cancellation))];
        shortfalls = [.. ms.SelectMany(m => model.Shortfalls(m, cancellation))];
    }

    public OmittedChild[] LeftOut { get; }

    public JsonObject Trailer()
    {
        var counts = new JsonObject();
        foreach (OmissionReason reason in Enum.GetValues<OmissionReason>())
        {
            counts[reason.Name()] = LeftOut.Count(child => child.Reason == reason);
        }

        return new JsonObject { ["children"] = children.Length, ["left_out"] = counts };
    }

    /// <summary>Says what was left out, and gives the exit code.</summary>
    public int Report(Terminal terminal)
    {
        terminal.Message(Invariant(
            $"{children.Length} children are above {options.Threshold:0.##e0} at t = {options.Start}.")
            + " --left-out lists the others.");
        if (Array.FindAll(LeftOut, child => child.Reason == OmissionReason.BranchCut) is [_, ..] onCut)
        {
            terminal.Message(OmissionNames.Describe(onCut));
        }

        Array.ForEach(shortfalls, terminal.Message);
        return shortfalls.Length > 0 ? ExitCode.ToleranceMissed : ExitCode.Success;
    }
}
