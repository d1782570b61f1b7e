using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class ExchangeCheck : ChannelCheck
{
    public override string Name => "parent-exchange";

    public override string Statement =>
        "Exchanging the parents leaves the direct part alone and swaps the mirror parts.";

    public override CheckStage Stage => CheckStage.Symmetries;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares => "Both sides come from the solver, so a fault that respects the symmetry escapes.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "330", 5, 0.7),
        ChannelCase.Of("440", "2,-2,0,-1", 2, 0.7),
        ChannelCase.Of("220", "221", 4, 0.99),
    ];

    internal override int StratumCount => 6;

    protected override int ThoroughCount => 6 * StratumCount;

    public override Outcome Evaluate(ChannelCase c)
    {
        RatioParts found = Ask(c);
        RatioParts swapped = Ask(c with { Channel = new Channel(c.Channel.Second, c.Channel.First, c.Channel.L) });
        return RatioParts.Compare(found, swapped.WithMirrors(swapped.Values.Mirror2, swapped.Values.Mirror1));
    }
}
