using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class ExchangeCheck : ChannelCheck
{
    public override string Name => "parent-exchange";

    public override string Statement =>
        "Exchanging the parents leaves the direct part alone and swaps the mirror parts.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "330", 5, 0.7),
        ChannelCase.Of("440", "2,-2,0,-1", 2, 0.7),
        ChannelCase.Of("220", "221", 4, 0.99),
    ];

    protected override int QuickCount => 2;

    public override Outcome Evaluate(ChannelCase c)
    {
        RatioParts swapped =
            Tested.Solve(c with { Channel = new Channel(c.Channel.Second, c.Channel.First, c.Channel.L) });
        return RatioParts.Compare(
            Tested.Solve(c), swapped with { Mirror1 = swapped.Mirror2, Mirror2 = swapped.Mirror1 });
    }
}
