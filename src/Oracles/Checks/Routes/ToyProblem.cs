using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using QnmVerify.Solver.Child.IndependentRoutes;

namespace QnmVerify.Oracles.Checks;

/// <summary>The <see cref="ToyModel"/> as a problem for the solver's other routes.</summary>
internal static class ToyProblem
{
    /// <summary>Eq. (94), <c>eq:bc_condition</c> with the toy model's own a_Q = −b.</summary>
    public static BoundaryCondition FirstOrder { get; } = (problem, r) => new Shot(1 - (problem.B / r), 0);

    /// <summary>Eq. (103), <c>eq:toy_model_analytic_solution</c>, divided by its E.</summary>
    public static BoundaryCondition Exact { get; } = (problem, r) =>
    {
        Complex rho = r - problem.InnerHorizon;
        return new Shot(1 - (problem.B / rho), problem.B / (rho * rho));
    };

    /// <summary>The paper's child, 220 × 220 → 44, with the toy source.</summary>
    public static ChildProblem At(Spin spin)
    {
        var parent = new ModeId(2, 2, 0);
        return InPlaceOf(Routes.ProblemOf(new SecondOrderSource(new Channel(parent, parent), spin)));
    }

    /// <summary>The same child, with the toy source as its direct part and no mirror parts.</summary>
    public static ChildProblem InPlaceOf(ChildProblem physical)
    {
        var source = ToyModel.Source(physical.Spin, physical.M, physical.Omega, physical.Lambda);
        return physical with { Source = points => [.. points.Select(r => new Parts(source(r), 0, 0))] };
    }

    /// <summary>The relative error of the E that the paper's method finds.</summary>
    public static double Error(ChildProblem problem, PaperSettings settings, CancellationToken ct = default) =>
        ((PaperRoute.Amplitude(problem, settings, ct) / ToyModel.ExactAmplitude) - 1).Magnitude;
}
