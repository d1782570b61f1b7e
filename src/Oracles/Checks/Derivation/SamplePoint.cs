using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>Draws points clear of the horizon and the poles, where six derivatives would cancel many digits.</summary>
internal static class SamplePoint
{
    private const int MaxDraws = 40;

    public static Complex Radius(Random random) => new(random.NextReal(2.8, 5), random.NextReal(-2, 2));

    public static double Angle(Random random) => random.NextReal(0.6, Math.PI - 0.6);

    /// <summary>
    /// A channel of a stratum, and a radius. Near a = 1 the solver refuses a damped mode's radial function at some
    /// radii, and those are drawn again. A solver that refuses every draw fails on the last.
    /// </summary>
    public static (ChannelCase Channel, Complex R) InStratum(Random random, ChannelStratum stratum)
    {
        for (int draw = 1; ; draw++)
        {
            ChannelCase c = random.NextChannel(draw < 3 ? stratum : stratum.Tamed(), SubjectClaims.Everything);
            Complex r = Radius(random);
            try
            {
                _ = QuasinormalMode.Solve(c.Channel.First, c.Spin).Radial(2).At(r);
                _ = QuasinormalMode.Solve(c.Channel.Second, c.Spin).Radial(2).At(r);
                return (c, r);
            }
            catch (ConvergenceException) when (draw < MaxDraws && !Domain.IsPromised(c.Channel, c.Spin))
            {
                continue;
            }
        }
    }
}
