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

    public override CheckStage Stage => CheckStage.Symmetries;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares => "Both sides come from the solver, so a fault that respects the symmetry escapes.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "210", 3, 0),
        ChannelCase.Of("220", "3,-1,1", 2, 0),
        ChannelCase.Of("330", "2,-2,0,-1", 2, 0),
    ];

    internal override int StratumCount => 6;

    protected override int ThoroughCount => 6 * StratumCount;

    public override ChannelCase Generate(Random random) => random.NextPromisedChannel(maxL: 5, maxN: 1, maxSpin: 0);

    internal override ChannelCase GenerateIn(int stratum, Random random) =>
        random.NextChannel(ChannelStratum.All[stratum] with { SpinBand = 0 }, Subject.Claims);

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        (RatioParts own, RatioParts partners) =
            (Ask(c), Ask(c with { Channel = new Channel(first.Mirror, second.Mirror, l) }));

        // Our stated error covers a total too. Another solver claims its tolerance for each of the three parts.
        double tolerance = (Subject.IsOurs ? 1 : 3) * (own.Error + partners.Error);
        bool twins = (first.L, first.N, first.Sign) == (second.L, second.N, second.Sign);
        List<Outcome> parts = [];
        foreach ((int p1, int p2) in ((int, int)[])[(0, 0), (0, 1), (1, 1)])
        {
            (int kappa1, int kappa2) = (Kappa(first.L, first.M, p1), Kappa(second.L, second.M, p2));
            Complex child = own.Total(kappa1, kappa2);

            // Parents of unit amplitude come with mirror partners of amplitude (-1)^l kappa, which drive the child's.
            Complex partner = Wigner.Parity(first.L + second.L) * kappa1 * kappa2 * partners.Total(kappa1, kappa2);
            int allowed = Kappa(l, c.Channel.M, l + first.L + second.L - p1 - p2);
            Complex forbidden = (child - (allowed * Wigner.Parity(l) * Complex.Conjugate(partner))) / 2;
            parts.Add(
                Outcome.Absolute(forbidden, 0, tolerance, Invariant($"the forbidden parity, p1 = {p1}, p2 = {p2}")));
            if (twins && p1 == p2 && int.IsOddInteger(l))
            {
                parts.Add(Outcome.Absolute(child, 0, tolerance, Invariant($"a child of odd l, p1 = p2 = {p1}")));
            }
        }

        return Outcome.Worst(parts);
    }

    /// <summary>The kappa of a mode of pure parity: 0 is even and 1 is odd.</summary>
    private static int Kappa(int l, int m, int parity) => Wigner.Parity(l + m + parity);
}
