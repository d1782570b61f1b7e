namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>u and du/dr at an end of the paper's contour, for E = 1.</summary>
internal delegate Shot BoundaryCondition(ChildProblem problem, Complex r);

/// <summary>
/// The contour of Fig. 2, <c>fig:cp</c> and the condition at its ends. The defaults are the paper's own.
/// </summary>
internal sealed record PaperSettings
{
    public static PaperSettings Default { get; } = new();

    /// <summary>Re r on the left leg, between the horizons (Eq. (104), <c>eq:contour_corner_infos</c>).</summary>
    public double Left { get; init; } = 1;

    /// <summary>Re r on the right leg, outside r₊.</summary>
    public double Right { get; init; } = 3;

    /// <summary>Im r on the bottom leg.</summary>
    public double Bottom { get; init; } = -5;

    /// <summary>Im r at both ends.</summary>
    public double Height { get; init; } = 100;

    public BoundaryCondition Boundary { get; init; } = FirstOrder;

    /// <summary>The path from the end "a" to the matching point, for Re ω &gt; 0.</summary>
    public Complex[] PathFromA => [new(Right, Height), new(Right, Bottom), new(Left, Bottom)];

    /// <summary>The path from the end "b" to the matching point, for Re ω &gt; 0.</summary>
    public Complex[] PathFromB => [new(Left, Height), new(Left, Bottom)];

    /// <summary>Eq. (94), <c>eq:bc_condition</c> with a_Q = 0.</summary>
    public static BoundaryCondition ZerothOrder { get; } = (_, _) => new Shot(1, 0);

    /// <summary>Eq. (94), <c>eq:bc_condition</c>, which leaves the derivative of 1 + a_Q/r out.</summary>
    public static Shot FirstOrder(ChildProblem problem, Complex r)
    {
        (Complex omega, double outer) = (problem.Omega, problem.OuterHorizon);
        Complex imaginary = (2 * problem.Spin.Value * problem.M) + (problem.Lambda / (2 * omega)) - (4 * outer * omega);
        Complex aQ = 2 + outer + (Complex.ImaginaryOne * imaginary);
        return new Shot(1 + (aQ / r), 0);
    }
}
