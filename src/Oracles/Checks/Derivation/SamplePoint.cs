using QnmVerify.Oracles.Framework;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>Draws points clear of the horizon and the poles, where six derivatives would cancel many digits.</summary>
internal static class SamplePoint
{
    public static Complex Radius(Random random) => new(random.NextReal(2.8, 5), random.NextReal(-2, 2));

    public static double Angle(Random random) => random.NextReal(0.6, Math.PI - 0.6);
}
