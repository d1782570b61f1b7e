using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles;

/// <summary>A channel, and a path from the horizon to infinity that the solver would not pick.</summary>
internal sealed record PathCase(ChannelCase Process, PathShape Path)
{
    public override string ToString() =>
        Invariant($"{Process}, path from angle {Path.StartAngle} to {Path.EndAngle} at radius {Path.TurnRadius}");
}

internal sealed class PathIndependenceCheck : SolverCheck<PathCase>
{
    private static readonly PathShape Ray = new(1.2, 1.2, 1);

    public override string Name => "path-independence";

    public override string Statement =>
        "A ratio does not depend on the complex path along which the child's equation is solved.";

    protected override IEnumerable<PathCase> ChosenCases =>
    [
        new(ChannelCase.Of("220", "220", 4, 0.7), Ray),
        new(ChannelCase.Of("2,-2,0,-1", "3,-1,1,-1", 3, 0.9), new PathShape(0.3, 1.5, 2)),
    ];

    protected override int QuickCount => 1;

    public override PathCase Generate(Random random) => new(
        random.NextPromisedChannel(maxL: 4, maxN: 1),
        new PathShape(random.NextReal(0.2, 1.2), random.NextReal(1.2, 1.55), random.NextReal(0.5, 4)));

    public override IEnumerable<PathCase> Shrink(PathCase c) =>
        c.Process.Shrink().Select(process => c with { Process = process })
            .Append(c with { Path = Ray })
            .Where(simpler => simpler != c);

    public override Outcome Evaluate(PathCase c) => RatioParts.Compare(
        Tested.Solve(c.Process, new RatioOptions { Controls = new() { Path = c.Path } }), Tested.Solve(c.Process));
}
