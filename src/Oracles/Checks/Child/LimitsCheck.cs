using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class LimitsCheck : SolverCheck<NamedClaim<SolverUnderTest>>
{
    private static readonly ChannelCase Easy = ChannelCase.Of("220", "221", 4, 0.7);

    public override string Name => "limits";

    public override string Statement =>
        "The solver does not claim what it cannot know: it refuses a child on the branch cut, promises only its "
        + "stated domain, reports a tolerance that it missed, and keeps its stated error at a loose one.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override string Shares => "Everything: it judges refusals and flags, not values.";

    protected override IEnumerable<NamedClaim<SolverUnderTest>> ChosenCases =>
    [
        Refuses(ChannelCase.Of("220", "2,-2,0,-1", 2, 0.7)),
        Refuses(ChannelCase.Of("321", "3,1,1,-1", 3, 0)),
        new("the promised domain", _ => Outcome.Worst(
            Promises(true, ChannelCase.Of("883", "883", 16, -0.99)),
            Promises(false, ChannelCase.Of("990", "220", 11, 0.5)),
            Promises(false, ChannelCase.Of("220", "224", 4, 0.5)),
            Promises(false, ChannelCase.Of("220", "220", 4, -0.991)),
            Outcome.Holds(Domain.IsPromisedFrequency(new Complex(-0.251, -1)), "|Re omega| above a quarter is in"),
            Outcome.Holds(!Domain.IsPromisedFrequency(new Complex(0.249, -1)), "|Re omega| below a quarter is out"))),
        new("a tolerance of 1e-20", solver => Outcome.Holds(
            solver.Solve(Easy, new RatioOptions { Tolerance = 1e-20 }) is { IsConverged: false, Error: > 1e-17 },
            "a tolerance below the rounding of a double is reported as missed")),
        new("a tolerance of 1e-5", LooseTolerance),
        new("parents whose frequencies cancel at one spin", solver => Refuses(AccidentallyOnCut(solver)).Test(solver)),
        new("a co-rotating channel at the largest spin", solver => Outcome.Holds(
            solver.Solve(
                ChannelCase.Of("221", "441", 6, Spin.Limit), new RatioOptions { Tolerance = 1e-8 }).IsConverged,
            "it reaches 1e-8")),
        CoversRounding(kappa1: 1e9, kappa2: 0),
        CoversRounding(kappa1: 0, kappa2: 1e9),
    ];

    public override Outcome Evaluate(NamedClaim<SolverUnderTest> c) => c.Test(Tested);

    private static Outcome Promises(bool expected, ChannelCase c) =>
        Outcome.Holds(Domain.IsPromised(c.Channel, c.Spin) == expected, $"{c} is {(expected ? "in" : "out")}");

    private static NamedClaim<SolverUnderTest> Refuses(ChannelCase c) => new($"{c} is on the cut", solver =>
    {
        try
        {
            return Outcome.Holds(false, $"refused, but it gave {Show.Number(solver.Solve(c).Total)}");
        }
        catch (OutsideDomainException)
        {
            return Outcome.Holds(true, "refused");
        }
    });

    // No symmetry puts this child on the cut: one parent slows with spin while the other speeds up.
    private static ChannelCase AccidentallyOnCut(SolverUnderTest solver)
    {
        double Sum(double a) =>
            (solver.Solve(ModeCase.Of("3,-3,0", a)).Omega + solver.Solve(ModeCase.Of("2,-2,0,-1", a)).Omega).Real;
        double spin = MathNet.Numerics.RootFinding.Brent.FindRoot(Sum, 0.4, 0.8, accuracy: 1e-15);
        return ChannelCase.Of("3,-3,0", "2,-2,0,-1", 5, spin);
    }

    private static NamedClaim<SolverUnderTest> CoversRounding(double kappa1, double kappa2) => new(
        FormattableString.Invariant($"kappa = {kappa1:g2} and {kappa2:g2}"),
        solver =>
        {
            QuadraticRatio ratio = solver.Solve(Easy, new RatioOptions { Kappa1 = kappa1, Kappa2 = kappa2 });
            return Outcome.Holds(ratio.Error >= 1e-16 * ratio.Total.Magnitude, "the error covers the total's rounding");
        });

    private static Outcome LooseTolerance(SolverUnderTest solver)
    {
        QuadraticRatio loose = solver.Solve(Easy, new RatioOptions { Tolerance = 1e-5 });
        QuadraticRatio usual = solver.Solve(Easy);
        return Outcome.Worst(
            Outcome.Absolute(loose.Total, usual.Total, Math.Min(loose.Error + usual.Error, 1e-5), "total"),
            Outcome.Holds(loose is { IsConverged: true, Error: <= 1e-5 }, "the tolerance is reached"));
    }
}
