using QnmVerify.Oracles.Reference;

namespace QnmVerify.Oracles.Checks;

internal sealed class KerrOverlapsCheck : SquaredModeCheck
{
    public override string Name => "kerr-overlaps";

    public override string Statement =>
        "The four angular overlaps of Eq. (81), eq:four_angular_projections_kerr, equal those of harmonics found by "
        + "shooting.";

    public override CheckStage Stage => CheckStage.Source;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares => "It takes omega from the solver. Both sides use one quadrature.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
        [ChannelCase.Of("220", "220", 4, 0.7), ChannelCase.Of("220", "220", 5, 0.99)];

    protected override int QuickCount => 1;

    public override Outcome Evaluate(ChannelCase c)
    {
        AngularOverlaps given = AngularOverlaps.Of(Subject, c);
        var parent = new AngularTeukolsky(-2, c.Channel.First.M, c.Spin.Value * Subject.Omega(c.Channel.First, c.Spin));
        var child = new AngularTeukolsky(-2, c.Channel.M, 2 * parent.C);
        Complex eigenvalue = parent.EigenvalueNear(parent.FollowedEigenvalue(c.Channel.First.L));
        var harmonic = parent.Harmonic(c.Channel.First.L, eigenvalue);
        var expected = AngularOverlaps.Of(
            c.Spin.Value,
            theta => AngularOverlaps.Steps(parent, parent.Expand(eigenvalue, theta, harmonic(theta)), theta),
            child.Tabulate(c.Channel.L, child.FollowedEigenvalue(c.Channel.L)));
        return Outcome.Worst(
            given.Against(expected, Subject.Tolerance(Promised, 100)),

            // The figures take the ladder steps from the solver itself.
            Subject.IsOurs
                ? AngularOverlaps.Of(Tested.Mode(c.Channel.First, c.Spin), c.Channel.L).Against(expected, Promised)
                : Outcome.Holds(true, "ladder steps"));
    }
}
