using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles;

/// <summary>Two parents and a child, on a black hole.</summary>
/// <param name="Channel">The parents and the child.</param>
/// <param name="Spin">The black hole's spin.</param>
public sealed record ChannelCase(Channel Channel, Spin Spin)
{
    /// <summary>The case as the command line names it, such as <c>Of("220", "3,-1,1", 4, 0.7)</c>.</summary>
    public static ChannelCase Of(string first, string second, int childL, double spin) =>
        new(new Channel(ModeId.Parse(first), ModeId.Parse(second), childL), new Spin(spin));

    /// <summary>Cases with a simpler parent, child or spin. Those of a promised case are promised too.</summary>
    public IEnumerable<ChannelCase> Shrink()
    {
        (ModeId first, ModeId second) = (Channel.First, Channel.Second);
        int above = Channel.L - LowestChild(first, second);
        Func<ModeId, ModeId, int, Spin, ChannelCase?> make = Domain.IsPromised(Channel, Spin) ? Promised : Accepted;
        return Simpler.Modes(first).Where(_ => first == second).Select(mode => make(mode, mode, above, Spin))
            .Concat(Simpler.Modes(first).Select(mode => make(mode, second, above, Spin)))
            .Concat(Simpler.Modes(second).Select(mode => make(first, mode, above, Spin)))
            .Concat(((int[])[0, above / 2, above - 1]).Distinct().Where(lower => lower >= 0 && lower < above)
                .Select(lower => make(first, second, lower, Spin)))
            .Concat(Simpler.Spins(Spin).Select(spin => make(first, second, above, spin)))
            .OfType<ChannelCase>();
    }

    /// <summary>The arguments of <c>qnmverify ratio</c> for this case.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Channel.First} {Channel.Second} --child {Channel.L} --spin {Spin.Value}");

    /// <summary>The case whose child is so far above the lowest, or null outside the promised domain.</summary>
    internal static ChannelCase? Promised(ModeId first, ModeId second, int aboveLowestChild, Spin spin) =>
        Accepted(first, second, aboveLowestChild, spin) is { } c && Domain.IsPromised(c.Channel, spin) ? c : null;

    private static ChannelCase? Accepted(ModeId first, ModeId second, int aboveLowestChild, Spin spin)
    {
        int l = LowestChild(first, second) + aboveLowestChild;
        return l <= Channel.MaxChildL && ChannelSampler.IsOffCut(first, second, spin)
            ? new ChannelCase(new Channel(first, second, l), spin)
            : null;
    }

    private static int LowestChild(ModeId first, ModeId second) => Math.Max(2, Math.Abs(first.M + second.M));
}
