using System.Text.Json.Nodes;
using QnmVerify.Solver;
using QnmVerify.Solver.Ringdown;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>Which children a run of <c>ringdown</c> holds and which it leaves out, among those that it needs.</summary>
internal sealed class Coverage
{
    private const int MostNamed = 3;

    private readonly RingdownOptions options;
    private readonly RingdownChild[] children;

    public Coverage(RingdownModel model, (int L, int M)[]? harmonics, CancellationToken cancellation)
    {
        Array.ForEach(harmonics ?? [], h => Require.Harmonic(h.L, h.M));
        int?[] ms = harmonics is null ? [null] : [.. harmonics.Select(h => (int?)h.M).Distinct()];
        (options, children) = (model.Options, [.. ms.SelectMany(m => model.Children(m, cancellation))]);
        LeftOut = [.. ms.SelectMany(m => model.LeftOut(m, cancellation))];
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
            $"{children.Length} children are above {options.Threshold:0.##e0} at t = {options.Start}. Smaller ones are left out."));
        foreach (IGrouping<OmissionReason, OmittedChild> group in
            LeftOut.Where(child => child.Reason != OmissionReason.BelowThreshold).GroupBy(child => child.Reason))
        {
            string why = group.Key == OmissionReason.NotConverged ? "they did not converge" : group.First().Detail;
            string more = group.Count() > MostNamed ? Invariant($" and {group.Count() - MostNamed} more (see --left-out)") : "";
            terminal.Message($"Also left out: {string.Join(", ", group.Take(MostNamed))}{more}: {why}.");
        }

        RingdownChild[] rough = Array.FindAll(children, child => !child.IsConverged);
        if (rough.Length > 0)
        {
            terminal.Message(Invariant(
                $"{rough.Length} children missed their tolerance and are kept with their errors, such as {rough[0].Channel}."));
        }

        return rough.Length > 0 || LeftOut.Any(child => child.Reason >= OmissionReason.NotConverged)
            ? ExitCode.ToleranceMissed
            : ExitCode.Success;
    }
}
