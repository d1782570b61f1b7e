using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using QnmVerify.Solver.Child;
using QnmVerify.Solver.Child.IndependentRoutes;

namespace QnmVerify.Oracles.Checks;

/// <summary>A channel, and the route that is asked for its ratio.</summary>
internal sealed record RouteCase(ChannelCase Process, RatioMethod Method)
{
    public override string ToString() => $"{Process} --method {Method.ToString().ToLowerInvariant()}";
}

internal sealed class RouteErrorsCheck : SolverCheck<RouteCase>
{
    // So loose that a route stops at a contour on which its error is large enough to see.
    private const double Aim = 1e-5;

    public override string Name => "route-errors";

    public override string Statement =>
        "Where doubles lose digits, the other routes still state an error that covers their distance from the default "
        + "method, or refuse. So they do for the toy source, against its exact E = 2.";

    public override CheckStage Stage => CheckStage.Routes;

    public override string Shares =>
        "The parents, the projected source and the factor from the child's amplitude to the strain.";

    protected override IEnumerable<RouteCase> ChosenCases =>
    [
        new(ChannelCase.Of("223", "223", 4, 0.7), RatioMethod.Collocation),
        new(ChannelCase.Of("2,-2,1,-1", "3,1,2,-1", 3, 0.5), RatioMethod.Shooting),
    ];

    internal override int StratumCount => 8;

    protected override int ThoroughCount => 4 * StratumCount;

    public override RouteCase Generate(Random random) => new(
        random.NextPromisedChannel(maxL: 6, maxN: 3, maxSpin: 0.95),
        random.OneOf(RatioMethod.Collocation, RatioMethod.Shooting, RatioMethod.Paper));

    /// <summary>The strata up to a = 0.995, beyond which these routes often take seconds.</summary>
    internal override RouteCase GenerateIn(int stratum, Random random) => new(
        random.NextChannel(ChannelStratum.All.Where(s => s.SpinBand < 4).ElementAt(stratum), Subject.Claims),
        stratum % 3 == 2 ? RatioMethod.Shooting : RatioMethod.Collocation);

    public override IEnumerable<RouteCase> Shrink(RouteCase c) =>
        c.Process.Shrink().Select(p => c with { Process = p });

    public override Outcome Evaluate(RouteCase c)
    {
        RatioParts expected = Tested.Solve(c.Process);
        try
        {
            RatioParts found = Tested.Solve(c.Process, new RatioOptions { Method = c.Method, Tolerance = Aim });
            return Outcome.Worst(RatioParts.Compare(found, expected), Toy(c));
        }
        catch (ConvergenceException refusal)
        {
            return Outcome.Holds(!ChosenCases.Contains(c), refusal.Message);
        }
    }

    private Outcome Toy(RouteCase c)
    {
        ChildProblem toy = ToyProblem.InPlaceOf(Routes.ProblemOf(Tested.Source(c.Process.Channel, c.Process.Spin)));
        Amplitudes found = Routes.Solve(c.Method, toy with { Tolerance = Aim }, default);
        return Outcome.Absolute(found.Values.Direct, ToyModel.ExactAmplitude, found.Error, "toy source");
    }
}
