using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class NegativeSpinCheck : ChannelCheck
{
    public override string Name => "negative-spin";

    public override string Statement =>
        "Turning the black hole upside down reverses the spin and every m, and each part of the ratio gains "
        + "(-1)^(l + l1 + l2).";

    public override CheckStage Stage => CheckStage.Symmetries;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares => "Both sides come from the solver, so a fault that respects the symmetry escapes.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 5, 0.7),
        ChannelCase.Of("330", "2,-2,0,-1", 3, 0.7),
        ChannelCase.Of("220", "2,-1,1", 2, -0.9),
    ];

    internal override int StratumCount => 6;

    protected override int ThoroughCount => 6 * StratumCount;

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        var turned = new ChannelCase(new Channel(Turned(first), Turned(second), l), new Spin(-c.Spin.Value));
        return RatioParts.Compare(Ask(c), Wigner.Parity(l + first.L + second.L) * Ask(turned));
    }

    private static ModeId Turned(ModeId mode) => new(mode.L, -mode.M, mode.N, mode.Sign);
}
