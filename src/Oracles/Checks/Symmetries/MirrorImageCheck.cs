using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class MirrorImageCheck : ChannelCheck
{
    public override string Name => "mirror-image";

    public override string Statement =>
        "Reflected in the equator, each parent becomes its mirror mode, and each part of the ratio becomes "
        + "(-1)^(l + l1 + l2) times its conjugate.";

    public override CheckStage Stage => CheckStage.Symmetries;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares => "Both sides come from the solver, so a fault that respects the symmetry escapes.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 5, 0.7),
        ChannelCase.Of("330", "2,-2,0,-1", 3, 0.7),
        ChannelCase.Of("2,-2,0", "2,1,1", 2, 0.9),
    ];

    internal override int StratumCount => 6;

    protected override int ThoroughCount => 6 * StratumCount;

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        RatioParts image = Ask(c with { Channel = new Channel(first.Mirror, second.Mirror, l) });
        return RatioParts.Compare(Ask(c), Wigner.Parity(l + first.L + second.L) * image.Conjugate());
    }
}
