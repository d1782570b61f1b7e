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

    [Test]
    public void A_very_large_radius_has_the_limit_at_infinity()
    {
        RadialPoint far = QuasinormalMode.Solve(new ModeId(4, 4, 0), default).Radial(2).At(1e10);
        Assert.That((far.R * far.Reduced - 1).Magnitude, Is.LessThan(1e-8));
    }

    private static Complex Turn(double angle) => Complex.FromPolarCoordinates(1, angle);
}
