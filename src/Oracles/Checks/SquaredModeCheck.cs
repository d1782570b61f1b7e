using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>A check on the paper's kind of channel: one mode, taken twice.</summary>
internal abstract class SquaredModeCheck : ChannelCheck
{
    public override ChannelCase Generate(Random random)
    {
        ModeCase parent = random.NextModeCase(maxL: 5, maxN: 1);
        int lowest = Math.Max(2, 2 * Math.Abs(parent.Mode.M));
        return new(new Channel(parent.Mode, parent.Mode, random.Next(lowest, (2 * parent.Mode.L) + 3)), parent.Spin);
    }

    public override IEnumerable<ChannelCase> Shrink(ChannelCase c) =>
        c.Shrink().Where(simpler => simpler.Channel.HasIdenticalParents);
}
