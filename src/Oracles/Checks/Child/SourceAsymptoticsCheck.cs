using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class SourceAsymptoticsCheck : SquaredModeCheck
{
    public override string Name => "source-asymptotics";

    public override string Statement =>
        "Extrapolated to large r, the source is 4 r^2 omega^6 X^2 times the overlap of Eq. (71): "
        + "an order too weak to enter the child's a_Q.";

    public override CheckStage Stage => CheckStage.Source;

    public override string Shares => "The parent's frequency and harmonic, from which the overlaps are made.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 4, 0.7),
        ChannelCase.Of("220", "220", 5, 0.99),
        ChannelCase.Of("3,1,1,-1", "3,1,1,-1", 4, 0.5),
    ];

    protected override int QuickCount => 1;

    public override Outcome Evaluate(ChannelCase c)
    {
        QuasinormalMode parent = Tested.Mode(c.Channel.First, c.Spin);
        SecondOrderSource source = Tested.Source(c.Channel, c.Spin);
        var e = RadialTeukolsky.Of(parent, 2);
        Complex found =
            LargeRadius.Expand(r => source.Projected(r).Direct * Complex.Pow(e.Delta(r) / r, 2), e.FarPoint).Limit;

        var overlaps = AngularOverlaps.Of(parent, c.Channel.L);
        double scale = Math.Max(1, overlaps.DoubleLadder.Magnitude);
        Complex expected = overlaps.DoubleLadder - overlaps.LadderSquared;
        return Outcome.Absolute(found / (4 * Complex.Pow(parent.Omega, 6) * scale), expected / scale, Promised);
    }
}
