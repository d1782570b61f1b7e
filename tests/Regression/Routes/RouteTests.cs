using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Solver;
using QnmVerify.Solver.Child;
using QnmVerify.Solver.Child.IndependentRoutes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Tests.Regression;

public class RouteTests
{
    private static readonly RatioMethod[] Methods = [RatioMethod.Collocation, RatioMethod.Shooting, RatioMethod.Paper];

    [TestCase("8,-8,0", "8,-8,1", 16, 0.99)]
    [TestCase("2,-1,1,-1", "3,-2,0", 3, 0.99)]
    [TestCase("220", "2,1,1,-1", 3, 0)]
    [TestCase("220", "220", 4, 0.9999)]
    [TestCase("6,-6,0", "15,-8,1", 14, 0.9999)]
    [TestCase("14,9,0", "12,-5,1", 20, -0.6)]
    [TestCase("3,-1,0,-1", "3,-3,1", 4, 0.682)]
    [TestCase("220", "220", 5, 0)]
    public void Three_routes_agree_in_the_corners(string first, string second, int l, double a)
    {
        var c = ChannelCase.Of(first, second, l, a);

        Outcome outcome = new ThreeRoutesCheck().Evaluate(c);

        Assert.That(outcome.Passed, outcome.ToString());
    }

    // On some contours the first loses a parent, and the second the singular solution. Nearby contours then agree.
    [TestCase("10,6,0", "2,-2,0,-1", 4, -0.9999, RatioMethod.Collocation)]
    [TestCase("17,-12,0", "10,4,0,-1", 8, 0.9999, RatioMethod.Shooting)]
    public void A_repeatable_fault_is_no_small_error(string first, string second, int l, double a, RatioMethod method)
    {
        var c = new RouteCase(ChannelCase.Of(first, second, l, a), method);

        Outcome outcome = new RouteErrorsCheck().Evaluate(c);

        Assert.That(outcome.Passed, outcome.ToString());
    }

    [TestCaseSource(nameof(Methods))]
    public void A_route_stops_when_cancelled_midway(RatioMethod method)
    {
        using var cancellation = new CancellationTokenSource();
        ChildProblem toy = ToyProblem.At(new Spin(0.7));
        int calls = 0;
        Parts[] CancellingSource(IReadOnlyList<Complex> points)
        {
            calls++;
            cancellation.Cancel();
            return toy.Source(points);
        }

        Assert.That(
            () => Routes.Solve(method, toy with { Source = CancellingSource }, cancellation.Token),
            Throws.InstanceOf<OperationCanceledException>());
        Assert.That(calls, Is.EqualTo(1));
    }

    [TestCaseSource(nameof(Methods))]
    public void A_source_with_no_value_gives_no_number(RatioMethod method)
    {
        ChildProblem broken = ToyProblem.At(default) with
        {
            Source = points => [.. points.Select(_ => new Parts(Complex.NaN, 0, 0))],
        };

        Assert.That(() => Routes.Solve(method, broken, default), Throws.TypeOf<ConvergenceException>());
    }

    [Test]
    public void The_papers_method_refuses_a_wave_too_fast_for_its_contour()
    {
        var c = ChannelCase.Of("8,-8,0", "8,-8,0", 16, 0.9999);

        Assert.That(
            () => QuadraticRatio.Solve(c.Channel, c.Spin, new RatioOptions { Method = RatioMethod.Paper }),
            Throws.TypeOf<ConvergenceException>().With.Message.Contains("another method"));
    }

    [Test]
    public void The_papers_settings_miss_its_accuracy_for_schwarzschild_and_the_row_says_so()
    {
        ToolRun paper = Tool.RunLine("ratio 220 220 --spin 0 --method paper --format csv");

        // Khera, Ma and Yang, arXiv:2410.14529.
        var published = new Complex(0.13659455469156842, -0.011438816334146562);
        double miss = (paper.CsvRows[0].Complex("direct") - published).Magnitude;
        Assert.That(miss / published.Magnitude, Is.InRange(2e-3, 3e-3));
        Assert.That(paper.CsvRows[0].Real("error"), Is.InRange(miss, 4 * miss));
        Assert.That(paper.ExitCode, Is.EqualTo(3));
    }

    [Test]
    public void A_route_also_serves_the_spherical_basis()
    {
        var c = ChannelCase.Of("220", "220", 4, 0.7);
        var options = new RatioOptions { Basis = HarmonicBasis.Spherical, Method = RatioMethod.Collocation };

        QuadraticRatio ratio = QuadraticRatio.Solve(c.Channel, c.Spin, options);

        // Khera, Ma and Yang, arXiv:2410.14529.
        var published = new Complex(0.12301120984533297, -0.0011164957747937132);
        Assert.That((ratio.Direct - published).Magnitude, Is.LessThan(1e-10));
        Assert.That(ratio.IsConverged);
    }

    [Test]
    public void A_route_stops_when_earlier_children_have_spent_the_budget()
    {
        var c = ChannelCase.Of("220", "220", 4, 0.7);
        var (source, budget) = (new SecondOrderSource(c.Channel, c.Spin), new WorkBudget(default));
        var options = new RatioOptions { Method = RatioMethod.Collocation };

        Routes.Solve(options, source, budget);
        Assert.That(budget.Spent, Is.Positive);
        budget.Spend<DoubleComplex>(double.MaxValue);

        Assert.That(() => Routes.Solve(options, source, budget), Throws.TypeOf<ConvergenceException>());
    }

    [Test]
    public void A_runge_kutta_step_is_of_fifth_order_and_its_estimate_of_fourth()
    {
        // f″ = f′ + 2f − 2eʳ has the solution eʳ.
        static (double Actual, double Estimated) Errors(Complex h)
        {
            LinearEquation[] at = Array.ConvertAll(
                DormandPrince.Fractions.ToArray(), t => new LinearEquation(1, 2, new(-2 * Complex.Exp(t * h), 0, 0)));
            Shot end = DormandPrince.Step(at, 0, new Shot(1, 1), h, out Shot error);
            return ((end.Slope - Complex.Exp(h)).Magnitude, error.Slope.Magnitude);
        }

        var (whole, half) = (Errors(new Complex(0.03, 0.04)), Errors(new Complex(0.015, 0.02)));

        Assert.That(Math.Log2(whole.Actual / half.Actual), Is.EqualTo(6).Within(0.2));
        Assert.That(Math.Log2(whole.Estimated / half.Estimated), Is.EqualTo(5).Within(0.2));
    }
}
