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

    /// <summary>Cases in the promised domain with a simpler parent, child or spin.</summary>
    public IEnumerable<ChannelCase> Shrink()
    {
        (ModeId first, ModeId second) = (Channel.First, Channel.Second);
        int above = Channel.L - LowestChild(first, second);
        return Simpler.Modes(first).Select(mode => Promised(mode, second, above, Spin))
            .Concat(Simpler.Modes(second).Select(mode => Promised(first, mode, above, Spin)))
            .Concat(Enumerable.Range(0, above).Select(lower => Promised(first, second, lower, Spin)))
            .Concat(Simpler.Spins(Spin).Select(spin => Promised(first, second, above, spin)))
            .OfType<ChannelCase>();
    }

    /// <summary>The arguments of <c>qnmverify ratio</c> for this case.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Channel.First} {Channel.Second} --child {Channel.L} --spin {Spin.Value}");

    /// <summary>The case whose child is so far above the lowest, or null outside the promised domain.</summary>
    internal static ChannelCase? Promised(ModeId first, ModeId second, int aboveLowestChild, Spin spin)
    {
        if (first.Mirror == second)
        {
            return null;
        }

        var channel = new Channel(first, second, LowestChild(first, second) + aboveLowestChild);
        return Domain.IsPromised(channel, spin) ? new ChannelCase(channel, spin) : null;
    }

    private static int LowestChild(ModeId first, ModeId second) => Math.Max(2, Math.Abs(first.M + second.M));
}
