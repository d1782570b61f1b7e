using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;
using QnmVerify.Solver.Child;
using QnmVerify.Solver.Modes;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>A channel, and a path from the horizon to infinity that the solver would not pick.</summary>
/// <param name="Process">The channel and the spin.</param>
/// <param name="StartAngle">The angle at which the path leaves the horizon.</param>
/// <param name="Lean">Its last direction, less the solver's. Only a narrow sector gives the outgoing wave.</param>
/// <param name="TurnRadius">Where it turns from the one to the other.</param>
internal sealed record PathCase(ChannelCase Process, double StartAngle, double Lean, double TurnRadius)
{
    public override string ToString() =>
        Invariant($"{Process}, path from angle {StartAngle}, leaning by {Lean}, turning at {TurnRadius}");
}

internal sealed class PathIndependenceCheck : SolverCheck<PathCase>
{
    public override string Name => "path-independence";

    public override string Statement =>
        "A ratio does not depend on the complex path along which the child's equation is solved.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override string Shares => "Everything but the path.";

    protected override IEnumerable<PathCase> ChosenCases =>
    [
        new(ChannelCase.Of("220", "220", 4, 0.7), 1.2, -0.9, 1),
        new(ChannelCase.Of("2,-2,0,-1", "3,-1,1,-1", 3, 0.9), 0.3, -0.5, 2),
    ];

    protected override int QuickCount => 1;

    /// <summary>On a path that starts steeply, a counter-rotating child loses even double-double's digits.</summary>
    public override PathCase Generate(Random random) => new(
        random.NextPromisedChannel(maxL: 4, maxN: 1),
        random.NextReal(-0.4, 0.2),
        random.NextReal(-0.15, 0.1),
        random.NextReal(0.5, 3));

    public override IEnumerable<PathCase> Shrink(PathCase c) =>
        c.Process.Shrink().Select(process => c with { Process = process })
            .Append(new PathCase(c.Process, 0, 0, 1))
            .Where(simpler => simpler != c);

    public override Outcome Evaluate(PathCase c)
    {
        QuadraticRatio usual = Tested.Solve(c.Process);
        Complex first = Tested.Mode(c.Process.Channel.First, c.Process.Spin).Omega;
        double end = PathPlanner.EndAngle(Math.Sign(usual.Omega.Real), usual.Omega, first, usual.Omega - first);
        var controls = new SolverControls { Path = new PathShape(c.StartAngle, end + c.Lean, c.TurnRadius) };
        RatioParts moved = Tested.Solve(c.Process, new RatioOptions { Controls = controls });
        return RatioParts.Compare(moved.AtMost(Promised), ((RatioParts)usual).AtMost(Promised));
    }
}
