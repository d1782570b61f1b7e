using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;
using QnmVerify.Solver.Child.IndependentRoutes;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>The corners of Eq. (104), <c>eq:contour_corner_infos</c>, moved.</summary>
internal sealed record CornersCase(double Spin, double Left, double Right, double Bottom)
{
    public override string ToString() => Invariant($"a = {Spin}, legs at Re r = {Left} and {Right}, bottom {Bottom}");
}

internal sealed class ContourCornersCheck : Check<CornersCase>
{
    public override string Name => "contour-corners";

    public override string Statement =>
        "Moving the legs and the bottom of the paper's contour changes the toy model's E by less than 1e-5 of itself, "
        + "as the paper says.";

    public override CheckStage Stage => CheckStage.Routes;

    public override string Shares => "Everything but the contour.";

    /// <summary>The problem that is solved at a spin. Tests swap in a wrong one.</summary>
    public Func<Spin, ChildProblem> Problem { get; init; } = ToyProblem.At;

    protected override IEnumerable<CornersCase> ChosenCases => [new(0, 1.3, 4, -3)];

    protected override int ThoroughCount => 8;

    public override CornersCase Generate(Random random)
    {
        double spin = random.NextSpin(0, 0.99).Value;
        double room = Math.Sqrt(1 - (spin * spin)) / 2;
        return new(spin, random.NextReal(1 - room, 1 + room), random.NextReal(2.5, 5), random.NextReal(-6, -2));
    }

    public override Outcome Evaluate(CornersCase c)
    {
        ChildProblem problem = Problem(new Spin(c.Spin));
        var paper = new PaperSettings { Boundary = ToyProblem.FirstOrder };
        var moved = paper with { Left = c.Left, Right = c.Right, Bottom = c.Bottom };
        return Outcome.Relative(
            PaperRoute.Amplitude(problem, moved, default), PaperRoute.Amplitude(problem, paper, default), 1e-5);
    }
}
