using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class ModeLabelsCheck : ModeCheck
{
    // A thousandth of the distance between overtones at the highest spin, and far above the reference's error.
    private const double Tolerance = 1e-6;

    public override string Name => "mode-labels";

    public override string Statement =>
        "A mode is the one that its label names: shooting counts the overtones at a = 0 for itself, follows one in "
        + "spin, and arrives at the solver's frequency. A sequence that has run into the imaginary axis has no value.";

    public override CheckStage Stage => CheckStage.Modes;

    public override string Shares =>
        "Teukolsky's equations, the labels' definition, and the eikonal limit as the first guess at a = 0.";

    internal override int StratumCount => ModeStrata.All.Count;

    protected override IEnumerable<ModeCase> ChosenCases =>
    [
        ModeCase.Of("3,-1,1", 0.6),
        ModeCase.Of("225", 0.95),
        ModeCase.Of("226", 0.95),
        ModeCase.Of("228", 0.7),
        ModeCase.Of("2,-2,8", 0),
        ModeCase.Of("209", 0.5),
        .. ModeStrata.MostDamped(Subject.Claims),
    ];

    protected override Outcome Judge(ModeCase c)
    {
        if (c.Spin.Value == 0 && FollowedMode.IsSpecial(c.Mode.SpinWeight, c.Mode.L, c.Mode.N))
        {
            return Against(c, new Complex(0, -2), "omega, the algebraically special frequency");
        }

        if (Subject.IsOurs && FollowedMode.Last(c.Mode, c.Spin.Value) is { IsOnAxis: true } end
            && Math.Abs(c.Spin.Value - end.Perturbation.Spin) > 0.01)
        {
            return Outcome.Holds(Refuses(c), "the mode is refused, as it has run into the imaginary axis");
        }

        _ = Subject.Omega(c.Mode, c.Spin);
        Complex omega = FollowedMode.Rough(c.Mode, c.Spin.Value)?.Omega ?? throw Lost();
        if (!Subject.IsOurs)
        {
            return Against(c, omega, "omega");
        }

        // The mode's images cost our solver little, and bring every pair of signs into each stratum.
        ModeCase turned = ModeSymmetriesCheck.Turned(c);
        return Outcome.Worst(
            Against(c, omega, "omega"),
            Against(turned, omega, $"omega of {turned}"),
            Mirrored(c),
            Mirrored(turned));

        Outcome Mirrored(ModeCase of) =>
            Against(of with { Mode = of.Mode.Mirror }, -Complex.Conjugate(omega), $"omega of the mirror of {of}");
    }

    private Outcome Against(ModeCase c, Complex omega, string what) =>
        Compare(Subject.Omega(c.Mode, c.Spin), omega, Subject.Tolerance(Tolerance, 10), what);

    private bool Refuses(ModeCase c)
    {
        try
        {
            _ = Subject.Mode(c.Mode, c.Spin);
            return false;
        }
        catch (ConvergenceException)
        {
            return true;
        }
    }
}
