namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// Eq. (70), <c>eq:2nd_equation_with_angular_projection</c> with X Δ² / ρ taken out of R, where ρ = r − r₋:
/// ρ(ρ − 2b) u″ + (p₂ρ² + p₁ρ + p₀) u′ + (q₀ + q₁/ρ) u = ρF.
/// </summary>
internal sealed class RouteEquation
{
    private const int MaxSeriesTerms = 45;
    private static readonly ChebyshevGrid FarGrid = new(12);

    private readonly ChildProblem problem;
    private readonly double b;
    private readonly Complex p2, p1, p0, q0, q1;

    public RouteEquation(ChildProblem problem)
    {
        this.problem = problem;
        b = problem.B;
        (Complex i, Complex omega) = (Complex.ImaginaryOne, problem.Omega);
        Complex horizonK = 2 * b * problem.Sigma;
        p2 = 2 * i * omega;
        p1 = 4 + (4 * i * omega * problem.InnerHorizon);
        p0 = (-2 * i * (horizonK + (4 * b * omega))) - (2 * b);
        q0 = (4 * omega * horizonK) - problem.Lambda + (p2 * (2 + problem.OuterHorizon));
        q1 = (8 * omega * (horizonK - (2 * i * b))) - p0;
    }

    /// <summary>The equation at r, given F there.</summary>
    public LinearEquation At(Complex r, in Parts source)
    {
        Complex rho = r - (1 - b);
        Complex overDelta = 1 / (rho * (r - (1 + b)));
        Complex ofSlope = (((p2 * rho) + p1) * rho) + p0;
        return new LinearEquation(-ofSlope * overDelta, -(q0 + (q1 / rho)) * overDelta, source.Times(rho * overDelta));
    }

    /// <summary>
    /// The large-r series of Eq. (73), <c>eq:RQ_asymptotic</c>, carried to its smallest terms. It gives the unforced
    /// solution with u(∞) = 1, then the forced solution of each part with u(∞) = 0.
    /// </summary>
    public Shot[] FarSolutions(Complex r)
    {
        Complex rho = r - problem.InnerHorizon;
        Parts[] source = SourceSeries(rho);
        return
        [
            SumSeries(rho, 1, []),
            .. Enumerable.Range(0, Parts.Count)
                .Select(part => SumSeries(rho, 0, Array.ConvertAll(source, term => term.Part(part)))),
        ];
    }

    // Each term is u_k / ρ^k, and the source's terms are scaled alike.
    private Shot SumSeries(Complex rho, Complex atInfinity, Complex[] source)
    {
        (Complex previous, Complex term, Complex value, Complex slope) = (0, atInfinity, atInfinity, 0);
        for (int k = 0; k < MaxSeriesTerms; k++)
        {
            Complex known = (((k * (k + 1 - p1)) + q0) * term)
                + ((q1 - ((k - 1) * ((2 * b * k) + p0))) * previous / rho);
            (previous, term) = (term, (known - source.ElementAtOrDefault(k)) / (p2 * rho * (k + 1)));
            value += term;
            slope -= (k + 1) * term / rho;
        }

        return new Shot(value, slope);
    }

    // ρF as a polynomial in t = ρ₀/ρ, by interpolation on the ray from ρ₀ to infinity.
    private Parts[] SourceSeries(Complex start)
    {
        Complex[] radii = [.. FarGrid.Nodes.Select(node => 2 * start / (1 - node))];
        Parts[] values = problem.Source(Array.ConvertAll(radii, rho => rho + problem.InnerHorizon));
        Parts[] chebyshev = FarGrid.Coefficients([.. values.Zip(radii, (f, rho) => f.Times(rho))]);
        var powers = new Parts[chebyshev.Length];
        for (int n = 0; n < chebyshev.Length; n++)
        {
            // T_n(1 − 2t) is the hypergeometric series F(−n, n; ½; t).
            double factor = 1;
            for (int k = 0; k <= n; k++)
            {
                powers[k] = powers[k].PlusTimes(factor, chebyshev[n]);
                factor = factor * (k - n) * (k + n) / ((k + 0.5) * (k + 1));
            }
        }

        return powers;
    }
}
