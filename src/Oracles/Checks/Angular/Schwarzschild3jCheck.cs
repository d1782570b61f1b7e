using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class Schwarzschild3jCheck : SquaredModeCheck
{
    // The overlaps leave their limits linearly in a.
    private const double NearZero = 1e-13;

    public override string Name => "schwarzschild-3j";

    public override string Statement =>
        "At a = 0, and as a tends to 0, the angular overlaps are the 3j values of Eq. (77), eq:3j_symbol_A, and "
        + "Eq. (78), eq:3j_symbol_B, among them 5/(2 sqrt(42 pi)) and 5/(3 sqrt(7 pi)). A child with l above twice "
        + "the parent's is not excited.";

    public override CheckStage Stage => CheckStage.Source;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares => "The harmonics' sign convention. The 3j symbols are summed in exact integers.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 4, 0),
        ChannelCase.Of("220", "220", 4, NearZero),
        ChannelCase.Of("220", "220", 5, 0),
        ChannelCase.Of("220", "220", 6, NearZero),
        ChannelCase.Of("3,-1,0", "3,-1,0", 4, 0),
    ];

    protected override int QuickCount => 4;

    public override ChannelCase Generate(Random random) =>
        base.Generate(random) with { Spin = new Spin(random.OneOf(0, NearZero, -NearZero)) };

    public override Outcome Evaluate(ChannelCase c) => c.Channel.L > 2 * c.Channel.First.L
        ? OfferedParts.Worst(() => Overlaps(c), () => Forbidden(c))
        : Overlaps(c);

    private Outcome Forbidden(ChannelCase c)
    {
        RatioAnswer ratio = Subject.Ratio(c.Channel, c.Spin);
        Complex[] parts = [Examinee.Need(ratio.Direct, "direct"), ratio.Mirror1 ?? 0, ratio.Mirror2 ?? 0];
        return Outcome.Worst(
            parts.Select(part => Outcome.Absolute(part, 0, Subject.Tolerance(Promised), "a forbidden child")));
    }

    private Outcome Overlaps(ChannelCase c)
    {
        (int l, int m, int childL) = (c.Channel.First.L, c.Channel.First.M, c.Channel.L);
        var overlaps = AngularOverlaps.Of(Subject, c);
        double tolerance = Subject.Tolerance(Promised, 100);
        double common =
            (2 * l + 1) * Math.Sqrt((2 * childL + 1) / (4 * Math.PI)) * Wigner.ThreeJ(l, l, childL, m, m, -2 * m);
        double once = (l + 2) * (l - 1);
        double twice = Math.Sqrt(once * l * (l + 1));
        var expected = new AngularOverlaps(
            once * common * Wigner.ThreeJ(l, l, childL, 1, 1, -2),
            twice * common * Wigner.ThreeJ(l, l, childL, 2, 0, -2),
            0,
            0);

        List<Outcome> parts = [overlaps.Against(expected, tolerance)];
        if ((l, m, childL) == (2, 2, 4))
        {
            parts.Add(
                Outcome.Absolute(overlaps.DoubleLadder / twice, 5 / (2 * Math.Sqrt(42 * Math.PI)), tolerance, "A"));
            parts.Add(
                Outcome.Absolute(overlaps.LadderSquared / once, 5 / (3 * Math.Sqrt(7 * Math.PI)), tolerance, "B"));
        }

        return Outcome.Worst(parts);
    }
}
