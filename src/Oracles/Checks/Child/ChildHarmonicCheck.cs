using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class ChildHarmonicCheck : ChannelCheck
{
    private const double Theta = 1.3;

    public override string Name => "child-harmonic";

    public override string Statement =>
        "The child has the sum of its parents' frequencies. Its harmonic and its lambda are those that shooting "
        + "finds by following the label l from c = 0.";

    public override CheckStage Stage => CheckStage.Source;

    public override string Shares => "The parents' frequencies.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "3,-1,1", 3, 0.7),
        ChannelCase.Of("440", "2,-2,0,-1", 3, 0.99),
        ChannelCase.Of("883", "8,-6,3", 2, 0.99),
    ];

    protected override int ThoroughCount => 40;

    public override ChannelCase Generate(Random random) => random.NextPromisedChannel();

    public override Outcome Evaluate(ChannelCase c)
    {
        SecondOrderSource source = Tested.Source(c.Channel, c.Spin);
        Complex omega = Tested.Mode(c.Channel.First, c.Spin).Omega + Tested.Mode(c.Channel.Second, c.Spin).Omega;
        var angular = new AngularTeukolsky(-2, c.Channel.M, c.Spin.Value * omega);
        Complex eigenvalue = angular.EigenvalueNear(angular.FollowedEigenvalue(c.Channel.L));
        Complex lambda = RadialTeukolsky.Of(c.Spin.Value, -2, c.Channel.M, omega, eigenvalue).Lambda;
        Complex harmonic = angular.Harmonic(c.Channel.L, eigenvalue)(Theta).Value;
        return Outcome.Worst(
            Outcome.Absolute(source.Omega, omega, Promised, "omega"),
            Outcome.Absolute(source.Lambda, lambda, Promised, "lambda"),
            Outcome.Absolute(source.ChildHarmonic.Evaluate(Theta), harmonic, Promised, "S"));
    }
}
