using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class MirrorImageCheck : ChannelCheck
{
    public override string Name => "mirror-image";

    public override string Statement =>
        "Reflected in the equator, each parent becomes its mirror mode, with frequency -conj(omega) and conj(A), "
        + "and each part of the ratio becomes (-1)^(l + l1 + l2) times its conjugate.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 5, 0.7),
        ChannelCase.Of("330", "2,-2,0,-1", 3, 0.7),
        ChannelCase.Of("2,-2,0", "2,1,1", 2, 0.9),
    ];

    protected override int QuickCount => 2;

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        (QuasinormalMode mode, QuasinormalMode mirror) =
            (Tested.Mode(first, c.Spin), Tested.Mode(first.Mirror, c.Spin));
        RatioParts image = Tested.Solve(c with { Channel = new Channel(first.Mirror, second.Mirror, l) });
        return Outcome.Worst(
            RatioParts.Compare(Tested.Solve(c), Wigner.Parity(l + first.L + second.L) * image.Conjugate()),
            Outcome.Absolute(mirror.Omega, -Complex.Conjugate(mode.Omega), Promised, "omega"),
            Outcome.Absolute(mirror.SeparationConstant, Complex.Conjugate(mode.SeparationConstant), Promised, "A"));
    }
}
