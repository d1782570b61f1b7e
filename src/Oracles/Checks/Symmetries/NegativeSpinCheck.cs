using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class NegativeSpinCheck : ChannelCheck
{
    public override string Name => "negative-spin";

    public override string Statement =>
        "Turning the black hole upside down reverses the spin and every m. Frequencies stay as they are, and each "
        + "part of the ratio gains (-1)^(l + l1 + l2).";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 5, 0.7),
        ChannelCase.Of("330", "2,-2,0,-1", 3, 0.7),
        ChannelCase.Of("220", "2,-1,1", 2, -0.9),
    ];

    protected override int QuickCount => 2;

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        var turned = new ChannelCase(new Channel(Turned(first), Turned(second), l), new Spin(-c.Spin.Value));
        return Outcome.Worst(
            RatioParts.Compare(
                Tested.Solve(c), Wigner.Parity(l + first.L + second.L) * (RatioParts)Tested.Solve(turned)),
            Outcome.Absolute(
                Tested.Mode(Turned(first), turned.Spin).Omega, Tested.Mode(first, c.Spin).Omega, Promised, "omega"));
    }

    private static ModeId Turned(ModeId mode) => new(mode.L, -mode.M, mode.N, mode.Sign);
}
