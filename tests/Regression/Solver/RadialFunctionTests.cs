using System.Numerics;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

public class RadialFunctionTests
{
    [TestCase("3,-3,0", 0.99, -2.4, -1)]
    [TestCase("4,4,0", -0.99, -1.6, -1.6)]
    [TestCase("2,2,1", 0.95, -3, 0.5)]
    public void A_point_left_of_the_horizons_is_on_the_sheet_that_an_arc_reaches(
        string id, double a, double x, double y)
    {
        RadialFunction radial = QuasinormalMode.Solve(ModeId.Parse(id), new Spin(a)).Radial(2);
        double horizon = 1 + Math.Sqrt(1 - a * a);
        var z = new Complex(x, y);
        Complex[] arc = [.. Enumerable.Range(0, 21).Select(i => horizon + z * Turn(z.Phase * (i - 20) / 20))];
        Complex continued = radial.Along(arc)[^1].Reduced;
        Assert.That((radial.At(horizon + z).Reduced / continued - 1).Magnitude, Is.LessThan(1e-10));
    }

    [TestCase("20,-7,7", 0.999, 2.24, -0.6)]
    [TestCase("9,1,4", -0.9971, 4.492, -0.963)]
    [TestCase("2,1,3,-1,s=0", -0.9999, 1.064, 0.02)]
    [TestCase("3,-3,20", 0.99, 3, 0)]
    public void A_damped_mode_keeps_its_digits_away_from_its_own_path(string id, double a, double x, double y)
    {
        var mode = QuasinormalMode.Solve(ModeId.Parse(id), new Spin(a));
        var r = new Complex(x, y);
        const double H = 1e-6;
        IReadOnlyList<RadialPoint> points = mode.Radial(mode.Id.SpinWeight).Along([r - H, r, r + H]);
        Complex difference = (points[2].Reduced - points[0].Reduced) / (2 * H);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(points[1].RelativeError, Is.LessThan(1e-11));
            Assert.That((difference / points[1].ReducedDerivative - 1).Magnitude, Is.LessThan(1e-5));
        }
    }

    [Test]
    public void A_very_large_radius_has_the_limit_at_infinity()
    {
        RadialPoint far = QuasinormalMode.Solve(new ModeId(4, 4, 0), default).Radial(2).At(1e10);
        Assert.That((far.R * far.Reduced - 1).Magnitude, Is.LessThan(1e-8));
    }

    private static Complex Turn(double angle) => Complex.FromPolarCoordinates(1, angle);
}
