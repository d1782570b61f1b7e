using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>
/// The solver normalises a radial function along a ray that depends on the point. Where the mode grows that ray is
/// near a Stokes line, and a wrong normalisation there still solves the equation; only a step across shows it.
/// </summary>
internal sealed class RadialContinuationCheck : ModeCheck
{
    // From r+, for Re omega > 0: down from the side where the mode decays, and round to the left of both horizons.
    private static readonly Complex[] Offsets =
        [new(1.5, 0.4), new(1.5, -0.4), new(0.6, -1.4), new(-0.6, -1.8), new(-1.6, -1.6), new(-2.4, -1)];

    public override string Name => "radial-continuation";

    public override string Statement =>
        "A radial function is one analytic function on both sides of the real axis: carried by Teukolsky's equation "
        + "from the side where it decays round to the side where it grows, it meets the solver's value at each point.";

    // The nearer a mode is to the imaginary axis, the nearer the Stokes line is to the real one.
    protected override IEnumerable<ModeCase> ChosenCases =>
        [ModeCase.Of("220", 0.7), ModeCase.Of("2,2,3,-1", 0.6), ModeCase.Of("2,-2,3", 0.9)];

    protected override int ThoroughCount => 10;

    public override Outcome Evaluate(ModeCase c)
    {
        QuasinormalMode mode = Tested.Solve(c);
        return Outcome.Worst([.. Steps(mode, 2), .. Steps(mode, -2)]);
    }

    private IEnumerable<Outcome> Steps(QuasinormalMode mode, int s)
    {
        var equation = RadialTeukolsky.Of(mode, s);
        PolynomialOde ode = equation.Integrator();
        RadialPoint[] points = [.. Offsets.Select(equation.Beyond).Select(Tested.Radial(mode, s).At)];
        return points.Zip(points.Skip(1), (from, to) =>
        {
            // The mode is carried the way in which it grows, so that rounding does not.
            (from, to) = from.Value.Magnitude < to.Value.Magnitude ? (from, to) : (to, from);
            OdeState carried = ode.Carry(new OdeState(from.R, from.Value, from.Derivative), to.R);
            return Outcome.Relative(to.Value, carried.Value, Promised, Invariant($"s = {s}, r = {to.R:0.0}"));
        });
    }
}
