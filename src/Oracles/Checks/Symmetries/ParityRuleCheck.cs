using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class ParityRuleCheck : ChannelCheck
{
    public override string Name => "parity-rule";

    public override string Statement =>
        "At a = 0, parents of pure parities p1 and p2 drive only a child of parity l + l1 + l2 - p1 - p2 (mod 2). "
        + "Two parents that differ only in m, with one parity, drive no child of odd l.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "210", 3, 0),
        ChannelCase.Of("220", "3,-1,1", 2, 0),
        ChannelCase.Of("330", "2,-2,0,-1", 2, 0),
    ];

    protected override int QuickCount => 1;

    public override ChannelCase Generate(Random random) => random.NextPromisedChannel(maxL: 5, maxN: 1, maxSpin: 0);

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        ChannelCase partners = c with { Channel = new Channel(first.Mirror, second.Mirror, l) };
        bool twins = (first.L, first.N, first.Sign) == (second.L, second.N, second.Sign);
        List<Outcome> parts = [];
        foreach ((int p1, int p2) in ((int, int)[])[(0, 0), (0, 1), (1, 1)])
        {
            (int kappa1, int kappa2) = (Kappa(first.L, first.M, p1), Kappa(second.L, second.M, p2));
            var options = new RatioOptions { Kappa1 = kappa1, Kappa2 = kappa2 };
            Complex child = Tested.Solve(c, options).Total;

            // Parents of unit amplitude come with mirror partners of amplitude (-1)^l kappa, which drive the child's.
            Complex partner =
                Wigner.Parity(first.L + second.L) * kappa1 * kappa2 * Tested.Solve(partners, options).Total;
            int allowed = Kappa(l, c.Channel.M, l + first.L + second.L - p1 - p2);
            Complex forbidden = (child - (allowed * Wigner.Parity(l) * Complex.Conjugate(partner))) / 2;
            double tolerance = Promised * Math.Max(1, child.Magnitude);
            parts.Add(
                Outcome.Absolute(forbidden, 0, tolerance, Invariant($"the forbidden parity, p1 = {p1}, p2 = {p2}")));
            if (twins && p1 == p2 && int.IsOddInteger(l))
            {
                parts.Add(Outcome.Absolute(child, 0, Promised, Invariant($"a child of odd l, p1 = p2 = {p1}")));
            }
        }

        return Outcome.Worst(parts);
    }

    /// <summary>The kappa of a mode of pure parity: 0 is even and 1 is odd.</summary>
    private static int Kappa(int l, int m, int parity) => Wigner.Parity(l + m + parity);
}
