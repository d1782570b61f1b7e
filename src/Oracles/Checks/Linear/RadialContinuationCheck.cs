using QnmVerify.Oracles.Reference;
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

    public override CheckStage Stage => CheckStage.Radial;

    public override string Shares => "It takes omega and A from the solver, and the equation as Teukolsky wrote it.";

    // The nearer a mode is to the imaginary axis, the nearer the Stokes line is to the real one.
    protected override IEnumerable<ModeCase> ChosenCases =>
    [
        ModeCase.Of("220", 0.7),
        ModeCase.Of("2,2,3,-1", 0.6),
        ModeCase.Of("2,-2,3", 0.9),
        ModeCase.Of("1,0,1,s=-1", 0.5),
        ModeCase.Of("1,1,1,s=0", -0.8),
    ];

    protected override int ThoroughCount => 10;

    protected override Outcome Judge(ModeCase c)
    {
        var mode = new AnsweredMode(Subject, c);
        int s = c.Mode.SpinWeight;
        return OfferedParts.Worst(() => Steps(mode, s), () => Steps(mode, -s));
    }

    private Outcome Steps(AnsweredMode mode, int s)
    {
        RadialTeukolsky equation = mode.Radial(s);
        PolynomialOde ode = equation.Integrator();

        // Each point is asked for by itself, so that the solver normalises it anew.
        OdeState[] points = [.. Offsets.Select(offset => mode.RadialAt(s, equation.Beyond(offset))[0])];
        mode.NeedSlopes();
        return Outcome.Worst(points.Zip(points.Skip(1), (from, to) =>
        {
            // The mode is carried the way in which it grows, so that rounding does not.
            (from, to) = from.Value.Magnitude < to.Value.Magnitude ? (from, to) : (to, from);
            string where = Invariant($"s = {s}, r = {Show.Number(to.At, 3)}");
            return Outcome.Relative(to.Value, ode.Carry(from, to.At).Value, Subject.Tolerance(Promised, 100), where);
        }));
    }
}
