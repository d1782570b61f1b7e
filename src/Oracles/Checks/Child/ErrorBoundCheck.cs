using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class ErrorBoundCheck : ChannelCheck
{
    private static readonly RatioOptions Finer =
        new() { Controls = new() { ForceDoubleDouble = true, Refinement = 1 } };

    public override string Name => "error-bound";

    public override string Statement =>
        "A ratio's stated error reaches the default tolerance, and covers its distance from the same ratio computed "
        + "in double-double at a finer resolution. For the paper's parents the stated error is below 1e-11.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override string Shares => "All formulas and code. Only the precision and the resolution differ.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
        [ChannelCase.Of("220", "220", 4, 0.7), ChannelCase.Of("330", "2,-1,3", 3, 0.99)];

    protected override int QuickCount => 1;

    protected override int ThoroughCount => 30;

    public override ChannelCase Generate(Random random) => random.NextPromisedChannel();

    public override Outcome Evaluate(ChannelCase c)
    {
        QuadraticRatio ratio = Tested.Solve(c);
        QuadraticRatio finer = Tested.Solve(c, Finer);
        bool isEasy = c.Channel == new Channel(new ModeId(2, 2, 0), new ModeId(2, 2, 0)) && c.Spin.Value >= 0;
        double ceiling = isEasy ? Promised / 10 : Promised * Math.Max(1, finer.Total.Magnitude);
        return Outcome.Worst(
            RatioParts.Compare(((RatioParts)ratio).AtMost(Promised), ((RatioParts)finer).AtMost(Promised)),
            Outcome.Absolute(ratio.Total, finer.Total, Math.Min(ratio.Error + finer.Error, ceiling), "total"),
            Outcome.Holds(
                ratio.IsConverged && ratio.Error <= ceiling, Invariant($"the stated error is {ratio.Error:0.0e0}")),
            Outcome.Holds(finer.Error <= ceiling, "the finer run converges"));
    }
}
