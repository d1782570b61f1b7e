using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>
/// The child's amplitude by Green's identity: E = ∫ v·F dr / 2iω from the horizon to infinity. Here v solves the
/// adjoint equation, leaves no boundary term at the horizon, and tends to 1/r along the path.
/// </summary>
internal static class GreenIntegral
{
    private const int MaxPanels = 600;

    // The running estimates add up first-order effects with a typical size for each rounding, not the worst.
    private const double RoundingMargin = 2;

    // Refinement is cheap, so it aims well below the tolerance.
    private const double TruncationShare = 0.05;

    /// <summary>The adjoint solution that weights the source on this path.</summary>
    public static PathSolution<T> Weight<T>(in RadialEquation<T> child, RadialPath path, int refinement, Arena arena)
        where T : unmanaged, IScalar<T>
    {
        var horizon = new HorizonSeries<T>(child.Adjoint(), T.From(path.Corners[0]), singular: true, 0, arena);
        return new PathSolution<T>(horizon, path, isPure: false, refinement, arena);
    }

    /// <summary>
    /// The amplitudes times <paramref name="scale"/>, refined until they meet the goal or cannot gain.
    /// </summary>
    public static Amplitudes Evaluate<T, TLanes>(
        in RadialEquation<T> child, in Integrand<T, TLanes> integrand, Complex scale, in Goal goal, Arena arena)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        Complex factor = scale / (2 * child.Omega.TimesI).ToComplex();
        double factorSize = factor.Magnitude;
        BlockList<Panel<T>> panels = FirstPanels(integrand, arena);
        while (true)
        {
            PartValues<T> sum = default;
            PartValues<double> rounding = default, truncation = default, errors = default;
            (int worst, double worstError) = (0, 0);
            for (int i = 0; i < panels.Count; i++)
            {
                ref readonly Panel<T> panel = ref panels[i];
                for (int part = 0; part < Parts.Count; part++)
                {
                    sum[part] += panel.Sum[part];
                    rounding[part] += RoundingMargin * factorSize * panel.Rounding[part];
                    truncation[part] += factorSize * panel.Truncation[part];
                    errors[part] = rounding[part] + truncation[part];
                }

                double error = goal.Bound(panel.Truncation) - goal.Bound(panel.Rounding);
                (worst, worstError) = error > worstError ? (i, error) : (worst, worstError);
            }

            var integrals = new Parts(sum[0].ToComplex(), sum[1].ToComplex(), sum[2].ToComplex());
            var result = new Amplitudes(integrals.Times(factor), errors);
            double allowed = goal.Allowed(result.Values), noise = goal.Bound(rounding);

            // Refining far below the noise gains nothing, unless the noise leaves just enough room to meet the goal.
            double floor = Math.Min(0.5 * noise, Math.Abs(allowed - noise) + 0.05 * noise);
            double enough = Math.Max(TruncationShare * allowed, floor);
            if (!(goal.Bound(truncation) > enough) || worstError == 0 || panels.Count >= MaxPanels
                || integrand.Budget.IsSpent || !TryRefine(integrand, ref panels, worst))
            {
                return result;
            }
        }
    }

    private static bool TryRefine<T, TLanes>(
        in Integrand<T, TLanes> integrand, ref BlockList<Panel<T>> panels, int index)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T> => panels[index].DiscNodes > 0
        ? DiscPanel<T, TLanes>.TryRefine(integrand, ref panels[index])
        : GaussPanel<T, TLanes>.TryRefine(integrand, ref panels, index);

    private static BlockList<Panel<T>> FirstPanels<T, TLanes>(in Integrand<T, TLanes> integrand, Arena arena)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        RadialPath path = integrand.Path;
        var panels = new BlockList<Panel<T>>(arena, 32);
        panels.Add(DiscPanel<T, TLanes>.First(integrand));
        for (int segment = 0; segment < path.Ray; segment++)
        {
            panels.Add(GaussPanel<T, TLanes>.Over(integrand, segment, 0, 1));
        }

        // Panels grow geometrically for as long as the weight has an exponential part.
        double from = 0;
        while (3 * path.RayScale / (1 - from) < integrand.Weight.Reach)
        {
            double to = 1 - (1 - from) / 2.4;
            panels.Add(GaussPanel<T, TLanes>.Over(integrand, path.Ray, from, to));
            from = to;
        }

        panels.Add(GaussPanel<T, TLanes>.Over(integrand, path.Ray, from, 1));
        return panels;
    }
}
