using QnmVerify.Oracles.Reference;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class SphericalHarmonicsCheck : SolverCheck<HarmonicCase>
{
    private static readonly double[] Angles = [0, 0.3, 1.1, Math.PI / 2, 2.6, Math.PI];

    public override string Name => "spherical-harmonics";

    public override string Statement =>
        "The spin-weighted spherical harmonics equal Wigner's closed sum, at the poles and between them.";

    protected override IEnumerable<HarmonicCase> ChosenCases =>
        [new(-2, 2, 2, 0), new(-2, 7, 2, 0), new(-1, 3, -2, 0), new(0, 4, 1, 0), new(2, 5, -2, 0), new(-2, 16, -15, 0)];

    protected override int QuickCount => 10;

    public override HarmonicCase Generate(Random random)
    {
        int l = random.Next(2, 11);
        return new HarmonicCase(random.Next(-2, 3), l, random.Next(-l, l + 1), 0);
    }

    public override IEnumerable<HarmonicCase> Shrink(HarmonicCase c) => c.Shrink();

    public override Outcome Evaluate(HarmonicCase c)
    {
        Func<double, double> exact = Sphere.Harmonic(c.S, c.L, c.M);
        return Outcome.Worst(Angles.Select(theta => Outcome.Absolute(
            Tested.Spherical(c.S, c.L, c.M, theta), exact(theta), 1e-12, Invariant($"theta = {theta:g3}"))));
    }
}
