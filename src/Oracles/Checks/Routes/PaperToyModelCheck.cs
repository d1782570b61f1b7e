using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using QnmVerify.Solver.Child.IndependentRoutes;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal enum ToyBoundary
{
    ZerothOrder,
    FirstOrder,
    Exact,
}

/// <summary>The toy model at a spin, with a boundary condition at a height.</summary>
internal sealed record ToyCase(ToyBoundary Boundary, double Height, double Spin)
{
    public override string ToString() => Invariant($"{Boundary} at height {Height}, a = {Spin}");
}

internal sealed class PaperToyModelCheck : Check<ToyCase>
{
    // With the exact condition only the integrator and the search are left.
    private const double ExactLimit = 1e-5;

    public override string Name => "paper-toy-model";

    public override string Statement =>
        "By the paper's method the toy model's error is as the paper reports: about 1% and falling as 1/height at "
        + "zeroth order, below 3e-4 at first order, and below 0.25% up to a = 0.99. With the exact boundary condition "
        + "it is below 1e-5.";

    public override CheckStage Stage => CheckStage.Routes;

    public override string Shares => "The child's frequency and lambda.";

    /// <summary>The problem that is solved at a spin. Tests swap in a wrong one.</summary>
    public Func<Spin, ChildProblem> Problem { get; init; } = ToyProblem.At;

    protected override IEnumerable<ToyCase> ChosenCases =>
    [
        new(ToyBoundary.Exact, 30, 0.7),
        new(ToyBoundary.FirstOrder, 100, 0),
        new(ToyBoundary.FirstOrder, 100, 0.99),
        new(ToyBoundary.ZerothOrder, 100, 0),
        new(ToyBoundary.ZerothOrder, 50, 0),
    ];

    protected override int ThoroughCount => 12;

    public override ToyCase Generate(Random random) => random.Next(2) == 0
        ? new(random.OneOf(Enum.GetValues<ToyBoundary>()), random.Next(60, 201), 0)
        : new(random.OneOf(ToyBoundary.FirstOrder, ToyBoundary.Exact), 100, random.NextSpin(0, 0.99).Value);

    public override Outcome Evaluate(ToyCase c)
    {
        double Error(BoundaryCondition boundary) =>
            ToyProblem.Error(Problem(new Spin(c.Spin)), new PaperSettings { Height = c.Height, Boundary = boundary });

        return c.Boundary switch
        {
            // 1% at height 100 is 1/height.
            ToyBoundary.ZerothOrder =>
                Outcome.Relative(Error(PaperSettings.ZerothOrder), 1 / c.Height, 0.05, "the error, against 1/height"),
            ToyBoundary.FirstOrder => new Outcome(
                Error(ToyProblem.FirstOrder), c.Spin == 0 ? ToyModel.FirstOrderLimit : ToyModel.HighSpinLimit),
            _ => new Outcome(Error(ToyProblem.Exact), ExactLimit),
        };
    }
}
