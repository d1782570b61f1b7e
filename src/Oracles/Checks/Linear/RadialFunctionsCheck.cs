using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class RadialFunctionsCheck : ModeCheck
{
    // From r+, outwards, for Re omega > 0. The path never crosses the cut, so X is continuous along it.
    private static readonly Complex[] Offsets = [new(0.05, 0.02), new(1.2, -0.6), new(1.5, 2), new(2, 5)];

    public override string Name => "radial-functions";

    public override string Statement =>
        "The radial functions of both spin weights solve Teukolsky's equation: value and slope, carried from one "
        + "point by a Taylor step, are the solver's at the next. They carry the factor X of eq:Leaver_XL with its cut, "
        + "and the derivatives of the Hertz potential are those of Chandrasekhar's operator.";

    protected override IEnumerable<ModeCase> ChosenCases =>
        [ModeCase.Of("220", 0.7), ModeCase.Of("3,-2,1,-1", 0.9), ModeCase.Of("2,-2,0", 0.99), ModeCase.Of("223", 0)];

    protected override int QuickCount => 3;

    public override Outcome Evaluate(ModeCase c)
    {
        QuasinormalMode mode = Tested.Solve(c);
        return Outcome.Worst([.. Compare(mode, 2), .. Compare(mode, -2)]);
    }

    private IEnumerable<Outcome> Compare(QuasinormalMode mode, int s)
    {
        var equation = RadialTeukolsky.Of(mode, s);
        RadialFunction radial = Tested.Radial(mode, s);
        IReadOnlyList<RadialPoint> points = radial.Along([.. Offsets.Select(equation.Beyond)]);
        PolynomialOde ode = equation.Integrator();
        foreach (RadialPoint from in points)
        {
            // Over a longer way, rounding would let the equation's other solution grow.
            RadialPoint to = radial.At(from.R + equation.Reach(from.R));
            OdeState carried = ode.Carry(new OdeState(from.R, from.Value, from.Derivative), to.R);
            yield return Outcome.Relative(to.Value, carried.Value, Promised, Invariant($"R, s = {s}"));
            yield return Outcome.Relative(to.Derivative, carried.Slope, Promised, Invariant($"R', s = {s}"));
        }

        foreach (RadialPoint point in points.Append(radial.At(equation.Beyond(new Complex(-0.1, 1.5)))))
        {
            Complex factor = equation.X(point.R) * Complex.Pow(equation.Delta(point.R), -s);
            yield return Outcome.Relative(point.Value, factor * point.Reduced, Promised, "the factor X");
            Complex logSlope = equation.LogSlopeOfX(point.R) - (2 * s * (point.R - 1) / equation.Delta(point.R));
            yield return Outcome.Relative(
                point.Derivative, factor * (point.ReducedDerivative + (logSlope * point.Reduced)), Promised, "X'");
            yield return Outcome.Holds(point.RelativeError is > 0 and < Promised, "the stated error is below 1e-10");
        }

        if (s == 2)
        {
            yield return HertzDerivatives(equation, points[2]);
        }
    }

    private static Outcome HertzDerivatives(RadialTeukolsky equation, RadialPoint point)
    {
        PowerSeries delta = equation.Delta(PowerSeries.Variable(point.R));
        PowerSeries g = delta * delta * equation.Expand(point);
        List<Outcome> parts = [];
        for (int k = 0; k < PowerSeries.Length; k++, g = equation.D(g, point.R, dagger: true))
        {
            Complex found = point.HertzDerivatives[k] * equation.X(point.R);
            parts.Add(Outcome.Relative(found, g.Value, Promised, Invariant($"g_{k}")));
        }

        return Outcome.Worst(parts);
    }
}
