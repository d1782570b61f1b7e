using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class KerrOverlapsCheck : SquaredModeCheck
{
    public override string Name => "kerr-overlaps";

    public override string Statement =>
        "The four angular overlaps of eq:four_angular_projections_kerr equal those of harmonics found by shooting.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
        [ChannelCase.Of("220", "220", 4, 0.7), ChannelCase.Of("220", "220", 5, 0.99)];

    protected override int QuickCount => 1;

    public override Outcome Evaluate(ChannelCase c)
    {
        QuasinormalMode mode = Tested.Mode(c.Channel.First, c.Spin);
        var parent = new AngularTeukolsky(-2, c.Channel.First.M, c.Spin.Value * mode.Omega);
        var child = new AngularTeukolsky(-2, c.Channel.M, 2 * parent.C);
        Complex eigenvalue = parent.EigenvalueNear(parent.FollowedEigenvalue(c.Channel.First.L));
        var harmonic = parent.Harmonic(c.Channel.First.L, eigenvalue);

        (Complex, Complex, Complex) Steps(double theta)
        {
            PowerSeries s = parent.Expand(eigenvalue, theta, harmonic(theta));
            return (s.Value, parent.Ladder(s, theta, 1), parent.Ladder(s, theta, 2));
        }

        var expected = AngularOverlaps.Of(
            c.Spin.Value, Steps, child.Tabulate(c.Channel.L, child.FollowedEigenvalue(c.Channel.L)));
        return AngularOverlaps.Of(mode, c.Channel.L).Against(expected, Promised);
    }
}
