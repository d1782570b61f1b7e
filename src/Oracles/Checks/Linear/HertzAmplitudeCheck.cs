using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class HertzAmplitudeCheck : ModeCheck
{
    public override string Name => "hertz-amplitude";

    public override string Statement =>
        "Extrapolated to large r, the Hertz potential's radial function is X (1 + a_Hertz/r) / (Delta^2 (r - r-)) "
        + "with the paper's a_Hertz (Eq. (29), eq:leaver_hertz), "
        + "and that of spin weight -2 has the paper's a_Q in its place.";

    public override CheckStage Stage => CheckStage.Radial;

    public override CheckKind Kind => CheckKind.Internals;

    public override string Shares => "It takes omega and A from the solver.";

    protected override IEnumerable<ModeCase> ChosenCases =>
        [ModeCase.Of("220", 0.7), ModeCase.Of("3,-2,1,-1", 0.9), ModeCase.Of("440", 0.99)];

    protected override int QuickCount => 2;

    protected override Outcome Judge(ModeCase c)
    {
        QuasinormalMode mode = Tested.Mode(c.Mode, c.Spin);
        var e = RadialTeukolsky.Of(mode, 2);
        Complex shared = (2 * I * e.A * e.M) - (4 * I * e.OuterHorizon * e.Omega);
        Complex aHertz = (I * (e.Lambda - 4) / (2 * e.Omega)) - 4 - e.InnerHorizon + shared;

        // The source is an order too weak to enter a_Q (see source-asymptotics), so a free wave has it too.
        Complex aQ = (I * e.Lambda / (2 * e.Omega)) + 2 + e.OuterHorizon + shared;
        return Outcome.Worst([.. Compare(2, aHertz, "a_Hertz"), .. Compare(-2, aQ, "a_Q")]);

        Outcome[] Compare(int s, Complex expected, string name)
        {
            RadialFunction radial = Tested.Radial(mode, s);
            (Complex limit, Complex slope) =
                LargeRadius.Expand(r => radial.At(r).Reduced * (r - e.InnerHorizon), e.FarPoint);
            return [Outcome.Absolute(limit, 1, Promised, "u(inf)"), Outcome.Relative(slope, expected, 1e-8, name)];
        }
    }
}
