using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class RingdownStrainCheck : RingdownCheck
{
    // GM☉/c² and a megaparsec, in metres, and c.
    private const double SolarLength = 1476.62503805;
    private const double Megaparsec = 3.08567758149e22;
    private const double LightSpeed = 299792458;

    // A child's harmonic spreads over fewer than this many l beyond the parents' sum.
    private const int Reach = 30;

    public override string Name => "ringdown-strain";

    public override string Statement =>
        "The strain in any direction is the sum of h(l, m) times the spherical harmonics there. In physical units a "
        + "remnant mass is (1 + z) GM / c^3 of time, and (1 + z) GM / (c^2 D) of strain.";

    public override string Shares => "Both sides have our model's children and our spherical harmonics.";

    protected override IEnumerable<RingdownCase> ChosenCases =>
        [RingdownCase.Of(0.7, false, ("220", 1, 0.2), ("3,-3,0,-1", 0.1, -0.3))];

    internal override int StratumCount => 4;

    public override Outcome Evaluate(RingdownCase c)
    {
        var random = new Random(c.Seed);
        (double theta, double phi) = (random.NextReal(0.3, 2.8), random.NextReal(0.2, 6));
        Harmonics h = Predict(c);
        ModeId[] modes = c.AllModes();
        IEnumerable<Complex[]> terms =
            from m in modes.SelectMany(p => modes.Select(q => p.M + q.M).Append(p.M)).Distinct()
            from l in Enumerable.Range(2, (2 * modes.Max(mode => mode.L)) + Reach)
            where l >= Math.Abs(m)
            select Scaled(
                Complex.FromPolarCoordinates(SphericalHarmonic.Evaluate(-2, l, m, theta), m * phi), h(l, m, Times));
        Complex[] sum = terms.Aggregate((x, y) => [.. x.Zip(y, Complex.Add)]);

        (double mass, double distance, double z) =
            (random.NextReal(5, 200), random.NextReal(10, 900), random.NextReal(0, 2));
        var scale = new SourceScale(mass, distance, z);
        double length = (1 + z) * mass * SolarLength;
        return Outcome.Worst(
        [
            .. c.Model().Strain(Times, theta, phi).Zip(sum, (x, y) => Outcome.Absolute(x, y, 1e-10, "strain")),
            Outcome.Relative(scale.Seconds, length / LightSpeed, 1e-10, "seconds"),
            Outcome.Relative(scale.Strain, length / (distance * Megaparsec), 1e-10, "unit of strain"),
        ]);
    }
}
