using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver;

/// <summary>
/// The promised domain, in which the default tolerance is reached with no option set: parents with l ≤ 8 and n ≤ 3,
/// |a| ≤ 0.99, and a child with |Re ω| &gt; ¼|Im ω|. Beyond it a result still carries a tested
/// estimate of its error.
/// </summary>
public static class Domain
{
    /// <summary>Whether a channel at a spin lies in the promised domain.</summary>
    /// <param name="channel">The parents and the child.</param>
    /// <param name="spin">The black hole's spin.</param>
    public static bool IsPromised(Channel channel, Spin spin) =>
        channel is { First: { L: <= 8, N: <= 3 }, Second: { L: <= 8, N: <= 3 } }
        && Math.Abs(spin.Value) <= 0.99
        && IsPromisedFrequency(
            ModeCache.Solve(channel.First, spin).Omega
            + ModeCache.Solve(channel.Second, spin).Omega);

    /// <summary>Whether a child's frequency is far enough from the imaginary axis.</summary>
    /// <param name="childOmega">ω₁ + ω₂.</param>
    public static bool IsPromisedFrequency(Complex childOmega) =>
        4 * Math.Abs(childOmega.Real) > Math.Abs(childOmega.Imaginary);

    /// <summary>Refuses, before any computing, the parents whose real frequencies cancel by symmetry.</summary>
    internal static void RequireOffCut(Channel channel, Spin spin)
    {
        (ModeId first, ModeId second) = (channel.First, channel.Second);
        if (first.L == second.L && first.N == second.N && first.Sign != second.Sign
            && (first.M == -second.M || spin.Value == 0))
        {
            throw OnCut(channel, spin);
        }
    }

    /// <summary>Refuses a child so near the cut that its error leaves the side in doubt.</summary>
    internal static void RequireSideOfCut(Channel channel, QuasinormalMode first, QuasinormalMode second)
    {
        if (Math.Abs((first.Omega + second.Omega).Real) <= first.Error + second.Error)
        {
            throw OnCut(channel, first.Spin);
        }
    }

    private static OutsideDomainException OnCut(Channel channel, Spin spin) => OutsideDomainException.Because(
        $"The child of {channel} at a = {spin} has Re omega = 0: it lies on the branch cut, whose sides differ.");
}
