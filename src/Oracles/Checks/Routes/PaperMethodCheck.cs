using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;
using QnmVerify.Solver.Child.IndependentRoutes;

namespace QnmVerify.Oracles.Checks;

internal sealed class PaperMethodCheck : ChannelCheck
{
    // What the paper estimates from moving the ends of its contour.
    private const double PaperAccuracy = 1e-3;
    private const double LowestAccurateSpin = 0.7;

    public override string Name => "paper-method";

    public override string Statement =>
        "With its own settings the paper's method gives 220 x 220 -> 44 to its stated 0.1% for a >= 0.7, and states an "
        + "error that is true and tight. Elsewhere it is further off, by a term in 1/height^2: without that term it is "
        + "within 0.1% again.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("2,-2,0,-1", "2,-2,0,-1", 4, 0.7),
        ChannelCase.Of("220", "220", 4, 0),
    ];

    protected override int ThoroughCount => 6;

    public override ChannelCase Generate(Random random) =>
        ChannelCase.Of("220", "220", random.Next(4, 6), random.NextReal(0.1, 0.99));

    public override IEnumerable<ChannelCase> Shrink(ChannelCase c) => [];

    public override string Remark() =>
        "The paper's 0.1% is missed for the 44 child below a = 0.7, and for the 54 child, by up to a few times.";

    public override Outcome Evaluate(ChannelCase c)
    {
        QuadraticRatio expected = Tested.Solve(c);
        if (c.Channel.L != 4 || c.Spin.Value < LowestAccurateSpin)
        {
            return Outcome.Relative(Extrapolated(c), expected.Direct, PaperAccuracy, "extrapolated in height");
        }

        QuadraticRatio paper = Tested.Solve(c, new RatioOptions { Method = RatioMethod.Paper });
        return Outcome.Worst(
            Outcome.Relative(paper.Direct, expected.Direct, PaperAccuracy, "direct"),
            RatioParts.Compare(paper, expected, ceiling: PaperAccuracy),
            Outcome.Holds(paper.Error <= 4 * (paper.Direct - expected.Direct).Magnitude, "the stated error is tight"));
    }

    // Richardson's extrapolation from the paper's height and half of it.
    private Complex Extrapolated(ChannelCase c)
    {
        ChildProblem problem = Routes.ProblemOf(Tested.Source(c.Channel, c.Spin));
        Complex At(double height) => PaperRoute.Amplitude(problem, new PaperSettings { Height = height }, default);
        double height = PaperSettings.Default.Height;
        return problem.RatioPerAmplitude * ((4 * At(height)) - At(height / 2)) / 3;
    }
}
