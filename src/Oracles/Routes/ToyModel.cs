using QnmVerify.Solver;
using QnmVerify.Solver.IndependentRoutes;

namespace QnmVerify.Oracles;

/// <summary>The paper's <c>subsec:num_toy_model</c>: a source for which u = 1 + x, so that E = 2.</summary>
internal static class ToyModel
{
    public const double ExactAmplitude = 2;

    /// <summary><c>eq:bc_condition</c> with the toy model's own a_Q = −b.</summary>
    public static BoundaryCondition FirstOrder { get; } = (problem, r) => new Shot(1 - (problem.B / r), 0);

    /// <summary><c>eq:toy_model_analytic_solution</c>, divided by its E.</summary>
    public static BoundaryCondition Exact { get; } = (problem, r) =>
    {
        Complex rho = r - problem.InnerHorizon;
        return new Shot(1 - (problem.B / rho), problem.B / (rho * rho));
    };

    /// <summary>The toy source, in the direct part, for a child with these numbers.</summary>
    public static ChildProblem Problem(Spin spin, int m, Complex lambda, ParentWave first, ParentWave second)
    {
        var source = Source(spin, m, first.Omega + second.Omega, lambda);
        return new ChildProblem(spin, m, lambda, first, second, path => [.. path.Select(r => new Parts(source(r), 0, 0))]);
    }

    /// <summary>F = Q / (X Δ²) as a function of r.</summary>
    public static Func<Complex, Complex> Source(Spin spin, int m, Complex omega, Complex lambda)
    {
        (Complex i, double a) = (Complex.ImaginaryOne, spin.Value);
        double b = Math.Sqrt(1 - (a * a));
        Complex sigma = ((omega * (1 + b)) - (a * m / 2)) / b;

        // app:Leaver for s = −2, with c₄ corrected.
        Complex c0 = 3 - (2 * i * sigma);
        Complex c1 = -4 + (4 * i * sigma) + (4 * i * (1 + b) * omega);
        Complex c2 = 1 - (4 * i * omega) - (2 * i * sigma);
        Complex mixed = ((8 * omega) + (2 * i)) * sigma;
        Complex c3 = (8 * omega * omega * (1 + b)) - lambda - (4 * a * m * omega) + 1 + (2 * (1 + b) * i * omega) + mixed;
        Complex c4 = -1 + (4 * i * omega) - mixed;

        // f₀ = α₀ + β₀, f₁ = β₁ + γ₁ and f₂ = γ₂.
        (Complex f0, Complex f1, Complex f2) = (c0 + c3, c1 + c3 + c4, c2 + c4);
        return r =>
        {
            Complex x = (r - 1 - b) / (r - 1 + b);
            return (f0 + (x * (f1 + (x * f2)))) / (r - 1 + b);
        };
    }

    /// <summary>The relative error of the E that the paper's method finds.</summary>
    public static double Error(ChildProblem problem, PaperSettings settings, CancellationToken ct = default) =>
        ((PaperRoute.Amplitudes(problem, settings, ct).Direct / ExactAmplitude) - 1).Magnitude;
}
