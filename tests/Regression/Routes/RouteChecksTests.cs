using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;
using QnmVerify.Solver.Child.IndependentRoutes;

namespace QnmVerify.Tests.Regression;

/// <summary>Every check of the other routes is fed a wrong result, and must measure that it is wrong.</summary>
public class RouteChecksTests
{
    private static readonly SolverUnderTest Real = SolverUnderTest.Real;

    private static readonly Check[] Fed =
    [
        new ThreeRoutesCheck { Tested = Shifted(RatioMethod.Green, 1e-6) },
        new ThreeRoutesCheck { Tested = Shifted(RatioMethod.Shooting, 1e-6) },
        new ThreeRoutesCheck { Tested = Shifted(RatioMethod.Collocation, 1e-6) },
        new RouteErrorsCheck { Tested = Shifted(RatioMethod.Collocation, 1e-3) },
        new PaperMethodCheck { Tested = Shifted(RatioMethod.Paper, -1e-3) },
        new PaperToyModelCheck { Problem = Toy(_ => 1.0001) },
        new PaperToyModelCheck { Problem = Toy(r => r.Imaginary > 40 ? 1.5 : 1) },

        // Only an analytic source gives the same answer on every contour.
        new ContourCornersCheck { Problem = Toy(r => 1 + (1e-3 * r.Real)) },
        new BranchCutCheck { Tested = OnSide(_ => false) },
        new BranchCutCheck { Tested = OnSide(across => !across) },
    ];

    [TestCaseSource(nameof(Fed))]
    public void A_check_fails_on_a_wrong_input(Check check)
    {
        CheckResult run = CheckRunner.Run([check], new RunSettings { Threads = 1, FailFast = true }).Single();

        Assert.That(run.SmallestFailure, Is.Not.Null.And.Property(nameof(CaseResult.Exception)).Null);
    }

    [Test]
    public void Every_route_check_is_fed_a_wrong_input() =>
        Assert.That(RouteChecks.All.Select(check => check.Name), Is.SubsetOf(Fed.Select(check => check.Name)));

    private static SolverUnderTest Shifted(RatioMethod method, double by) => Real with
    {
        Ratio = (channel, spin, o) => Real.Ratio(channel, new Spin(spin.Value + (o.Method == method ? by : 0)), o),
    };

    private static SolverUnderTest OnSide(Func<bool, bool> across) => Real with
    {
        Ratio = (channel, spin, o) => Real.Ratio(
            channel, spin, o with { Controls = new() { OtherSideOfCut = across(o.Controls.OtherSideOfCut) } }),
    };

    private static Func<Spin, ChildProblem> Toy(Func<Complex, double> factor) => spin =>
    {
        ChildProblem toy = ToyProblem.At(spin);
        return toy with { Source = points => [.. toy.Source(points).Zip(points, (f, r) => f.Times(factor(r)))] };
    };
}
