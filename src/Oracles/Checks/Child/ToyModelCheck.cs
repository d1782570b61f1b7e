using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class ToyModelCheck : SquaredModeCheck
{
    public override string Name => "toy-model";

    public override string Statement =>
        "For the paper's toy source, whose solution is Eq. (103), the radial solver that the "
        + "physics uses finds E = 2 at every spin.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override string Shares => "The child's frequency and lambda. The exact answer holds for any values of them.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
        ((double[])[0.7, 0, 0.3, 0.9, 0.99]).Select(spin => ChannelCase.Of("220", "220", 4, spin));

    protected override int QuickCount => 5;

    public override ChannelCase Generate(Random random) =>
        ChannelCase.Of("220", "220", random.Next(4, 7), random.NextSpin(0, 0.99).Value);

    public override Outcome Evaluate(ChannelCase c)
    {
        SecondOrderSource physical = Tested.Source(c.Channel, c.Spin);
        var child = new RadialTeukolsky(c.Spin.Value, -2, c.Channel.M, physical.Omega, physical.Lambda);
        (Complex amplitude, double error) =
            Tested.Amplitude(child, ToyModel.Source(c.Spin, child.M, child.Omega, child.Lambda));
        return Outcome.Worst(
            Outcome.Absolute(amplitude, ToyModel.ExactAmplitude, Promised, "E"),
            Outcome.Holds(
                (amplitude - ToyModel.ExactAmplitude).Magnitude <= error,
                    "the stated error covers the distance from 2"));
    }
}
