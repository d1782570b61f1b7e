using QnmVerify.Oracles.Reference;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class SphericalHarmonicsCheck : SolverCheck<HarmonicCase>
{
    private static readonly double[] Angles = [0, 0.3, 1.1, Math.PI / 2, 2.6, Math.PI];

    public override string Name => "spherical-harmonics";

    public override string Statement =>
        "The spin-weighted spherical harmonics equal Wigner's closed sum, at the poles and between them. Above "
        + "l = 10, where that sum cancels, they equal those of shooting.";

    public override CheckStage Stage => CheckStage.Harmonics;

    public override string Shares => "The sign convention. It uses no recurrence in l.";

    protected override IEnumerable<HarmonicCase> ChosenCases =>
        [new(-2, 2, 2, 0), new(-2, 7, 2, 0), new(-1, 3, -2, 0), new(0, 4, 1, 0), new(2, 5, -2, 0), new(-2, 16, -15, 0)];

    protected override int ThoroughCount => 200;

    internal override int StratumCount => HarmonicCase.Strata;

    public override HarmonicCase Generate(Random random) => GenerateIn(random.Next(StratumCount), random);

    internal override HarmonicCase GenerateIn(int stratum, Random random) =>
        HarmonicCase.Draw(stratum, random, int.MaxValue) with { C = 0 };

    public override IEnumerable<HarmonicCase> Shrink(HarmonicCase c) => c.Shrink();

    public override Outcome Evaluate(HarmonicCase c)
    {
        PreciseHarmonic? shot = c.L > 10 ? new(c.S, c.L, c.M, 0, (c.L - c.S) * (c.L + c.S + 1)) : null;
        Func<double, double> exact = shot is null ? Sphere.Harmonic(c.S, c.L, c.M) : theta => shot.At(theta).Value.Real;
        return Outcome.Worst(Angles.Select(theta => Outcome.Absolute(
            Tested.Spherical(c.S, c.L, c.M, theta), exact(theta), 1e-12, Invariant($"theta = {theta:g3}"))));
    }
}
