using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;
using QnmVerify.Solver.Child.IndependentRoutes;

namespace QnmVerify.Oracles.Checks;

internal sealed class PaperMethodCheck : ChannelCheck
{
    // The paper gives no error. It says that heights from 90 to 150 move its results by about this much.
    private const double PaperScatter = 1e-3;

    public override string Name => "paper-method";

    public override string Statement =>
        "At every spin, the paper's method with its own settings differs from the default method by a boundary term in "
        + "1/height^2. With that term extrapolated away they agree to 0.1%, and the stated error covers the term.";

    public override CheckStage Stage => CheckStage.Routes;

    public override string Shares =>
        "The parents, the projected source and the factor from the child's amplitude to the strain.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 4, 0),
        ChannelCase.Of("2,-2,0,-1", "2,-2,0,-1", 5, 0.7),
    ];

    protected override int ThoroughCount => 6;

    public override ChannelCase Generate(Random random) =>
        ChannelCase.Of("220", "220", random.Next(4, 6), random.NextReal(0.1, 0.99));

    public override IEnumerable<ChannelCase> Shrink(ChannelCase c) => [];

    public override Outcome Evaluate(ChannelCase c)
    {
        RatioParts expected = Tested.Solve(c);
        RatioParts paper = Tested.Solve(c, new RatioOptions { Method = RatioMethod.Paper });
        ChildProblem problem = Routes.ProblemOf(Tested.Source(c.Channel, c.Spin));
        var lower = new PaperSettings { Height = PaperSettings.Default.Height / 2 };
        Complex atHalfHeight = problem.RatioPerAmplitude * PaperRoute.Amplitude(problem, lower, default);
        (Complex direct, Complex exact) = (paper.Values.Direct, expected.Values.Direct);
        string offBy = FormattableString.Invariant($"{((direct / exact) - 1).Magnitude:0.00%}");
        Outcome covered = RatioParts.Compare(paper, expected.AtMost(Promised));
        return Outcome.Worst(
            Outcome.Relative(
                ((4 * direct) - atHalfHeight) / 3, exact, PaperScatter,
                    $"extrapolated; at height 100 it is {offBy} off"),
            Outcome.Holds(covered.Passed, "the stated error covers the boundary term"),
            Outcome.Holds(paper.Error <= 4 * (direct - exact).Magnitude, "the stated error is tight"));
    }
}
