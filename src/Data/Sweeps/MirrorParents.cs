using QnmVerify.Solver;

namespace QnmVerify.Data.Sweeps;

/// <summary>Parents that have a ratio at no spin, so that a whole sweep is refused at once.</summary>
internal static class MirrorParents
{
    public static Channel Refuse(Channel channel) => channel.First.Mirror != channel.Second
        ? channel
        : throw new InputException(
            $"({channel.First}) and ({channel.Second}) are mirror images, so their child has Re omega = 0 at every "
            + "spin. It lies on the branch cut, where the ratio has no single value.");
}
