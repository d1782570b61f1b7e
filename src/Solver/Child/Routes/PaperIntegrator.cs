namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// Carries R from one end of the paper's contour to the matching point, by Eq. (91), <c>eq:2nd_t_eq_vertical</c> and
/// Eq. (92), <c>eq:2nd_t_eq_horizontal</c>. The search shoots many times, so the equation is tabulated once at every
/// stage.
/// </summary>
internal sealed class PaperIntegrator
{
    // The step times the local wave number. It keeps the integrator's error near 1e-7, far below the boundary's.
    private const double Resolution = 0.12;
    private const double SourceError = 1e-8;
    private const int MaxSteps = 25_000;

    // The work of one step, in complex products.
    private const double StepCost = 50;

    private readonly ChildProblem problem;
    private readonly List<Complex> steps = [];
    private readonly LinearEquation[] equations;
    private readonly Shot unitStart;

    public PaperIntegrator(ChildProblem problem, Complex[] path, BoundaryCondition boundary, CancellationToken ct)
    {
        this.problem = problem;
        Complex end = problem.OnSide(path[0]);
        Shot u = boundary(problem, end);
        Complex fromInner = end - problem.InnerHorizon;
        Complex factor = XDeltaSquared(end) / fromInner;
        Complex logSlope = XLogSlope(end) + (4 * (end - 1) / Delta(end)) - (1 / fromInner);
        unitStart = new Shot(factor * u.Value, factor * (u.Slope + (logSlope * u.Value)));

        List<LinearEquation> table = [];
        foreach (SourcePanel panel in Enumerable.Reverse(SourcePanel.Cover(problem, Corners(path), SourceError, ct)))
        {
            Tabulate(panel, table);
        }

        equations = [.. table];
    }

    /// <summary>R and dR/dr at the matching point, for one part and one value of the shooting parameter.</summary>
    public Shot Shoot(int part, Complex amplitude)
    {
        problem.Spend(StepCost * steps.Count);
        var shot = new Shot(amplitude * unitStart.Value, amplitude * unitStart.Slope);
        for (int i = 0; i < steps.Count; i++)
        {
            var points = equations.AsSpan(i * DormandPrince.Points, DormandPrince.Points);
            shot = DormandPrince.Step(points, part, shot, steps[i], out _);
        }

        return shot;
    }

    // From the matching point outwards, in pieces about as long as their distance from the nearest singular point.
    private List<Complex> Corners(Complex[] path)
    {
        List<Complex> corners = [path[^1]];
        foreach (Complex target in path.Reverse().Skip(1))
        {
            while (corners[^1] != target)
            {
                Complex rest = target - corners[^1];
                double reach = (corners[^1] - problem.InnerHorizon).Magnitude / 2;
                corners.Add(rest.Magnitude <= reach ? target : corners[^1] + (rest * (reach / rest.Magnitude)));
            }
        }

        return corners.ConvertAll(problem.OnSide);
    }

    private void Tabulate(SourcePanel panel, List<LinearEquation> table)
    {
        Complex span = panel.To - panel.From;
        for (double left = 1; left > 0;)
        {
            LinearEquation here = Equation(panel, left);
            double waveNumber = here.OfSlope.Magnitude + Math.Sqrt(here.OfValue.Magnitude);
            double share = Math.Min(left, Resolution / (waveNumber * span.Magnitude));
            foreach (double fraction in DormandPrince.Fractions)
            {
                table.Add(fraction == 0 ? here : Equation(panel, left - (fraction * share)));
            }

            steps.Add(-share * span);
            left -= share;
            if (steps.Count > MaxSteps)
            {
                throw new ConvergenceException(
                    $"The paper's method needs more than {MaxSteps} steps on its contour. Use another method.");
            }
        }
    }

    private LinearEquation Equation(SourcePanel panel, double fraction)
    {
        Complex r = panel.From + (fraction * (panel.To - panel.From));
        (double a, Complex omega, Complex overDelta) = (problem.Spin.Value, problem.Omega, 1 / Delta(r));
        Complex k = (((r * r) + (a * a)) * omega) - (a * problem.M);
        Complex potential = (k * (k + (new Complex(0, 4) * (r - 1))) * overDelta)
            - (new Complex(0, 8) * omega * r) - problem.Lambda;
        return new LinearEquation(
            2 * (r - 1) * overDelta, -potential * overDelta, panel.At(fraction).Times(XDeltaSquared(r) * overDelta));
    }

    private Complex Delta(Complex r) => (r - problem.OuterHorizon) * (r - problem.InnerHorizon);

    // Eq. (18), eq:Leaver_XL, with the cut that runs from r₊ between the contour's legs.
    private Complex XDeltaSquared(Complex r)
    {
        Complex logOuter = Complex.Log(r - problem.OuterHorizon);
        if (problem.Side * logOuter.Imaginary > Math.PI / 2)
        {
            logOuter -= new Complex(0, 2 * Math.PI * problem.Side);
        }

        Complex logInner = Complex.Log(r - problem.InnerHorizon);
        Complex phase = (problem.Omega * (r + (2 * logInner))) + (problem.Sigma * (logInner - logOuter));
        return Complex.Exp(Complex.ImaginaryOne * phase) * Delta(r) * Delta(r);
    }

    private Complex XLogSlope(Complex r)
    {
        double a = problem.Spin.Value;
        Complex numerator = (a * problem.M) + (problem.Omega * ((a * a) + (r * r) - (4 * problem.OuterHorizon)));
        return Complex.ImaginaryOne * numerator / Delta(r);
    }
}
