using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Child;

/// <summary>
/// The integral from the horizon to the path's first corner. The integrand is w^α times an analytic function, and
/// the integral often diverges at w = 0. Its value on the paper's contour round r₊ is the analytic continuation in
/// α: the Taylor coefficient of wⁿ, read off samples on the rim, contributes 1/(α + n + 1).
/// </summary>
internal static class DiscPanel<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private const int MaxNodes = 256;
    private const double WideRim = 0.865;

    public static Panel<T> First(in Integrand<T, TLanes> integrand)
    {
        double rim = integrand.Weight.Horizon.Rim.Magnitude;
        int count = rim < 0.2 ? 24 : rim < WideRim ? 32 : NodesFor(rim, 36);
        return With(integrand, count + 16 * integrand.Refinement);
    }

    /// <summary>Gives the panel more nodes, unless it has the most.</summary>
    public static bool TryRefine(in Integrand<T, TLanes> integrand, ref Panel<T> panel)
    {
        double rim = integrand.Weight.Horizon.Rim.Magnitude;
        if (panel.DiscNodes >= (rim < WideRim ? MaxNodes : NodesFor(rim, 75)))
        {
            return false;
        }

        panel = With(integrand, panel.DiscNodes + panel.DiscNodes / 16 * 8);
        return true;
    }

    /// <summary>The nodes with which the integrand's coefficients, which go as rimⁿ, fall by e^−decay.</summary>
    private static int NodesFor(double rim, double decay) => 64 * (int)Math.Ceiling(decay / -Math.Log(rim) / 64);

    private static Panel<T> With(in Integrand<T, TLanes> integrand, int count)
    {
        HorizonSeries<T> series = integrand.Weight.Horizon;
        integrand.Budget.Spend<T>(count * (integrand.Source.Cost + count + 4.0 * series.Terms.Length));
        using var arena = Arena.Rent();
        Span<T> rows = arena.Take<T>(2 * count);
        double largestMoment = FillRows(series, rows);

        // An error in α changes a moment in proportion to the moment itself.
        double relativeError = integrand.Weight.HorizonError
            + series.Equation.Uncertainty * (1 + series.Exponent.Magnitude * count * largestMoment);
        Span<TLanes> powers = arena.TakeUninitialised<TLanes>(count), summed = arena.TakeUninitialised<TLanes>(2);
        PanelSums<T, TLanes> sums = default;
        for (int j = 0; j < count; j += Lanes.Count)
        {
            UnitRoots<T>.FillPowers(j, powers);
            summed.Clear();
            TLanes.AddProducts(rows, count, powers, summed);
            (TLanes rule, TLanes u) = (summed[0], summed[1]);

            // v·dr = w^α·u·x₀/(1 − x)·dw.
            TLanes x = series.Rim * powers[1], stretch = 1 / (1 - x);
            TLanes measure = integrand.Weight.HorizonFactor * series.Rim * stretch, v = measure * u;
            RealLanes vError = series.SumError * measure.Magnitude + relativeError * v.Magnitude;
            TLanes z = series.Equation.Hole.Gap * x * stretch;
            integrand.Source.OnDisc(z, powers, ref sums.Source, ref sums.SourceErrors);
            sums.Add(rule * v, rule.Magnitude * vError, powers[1] * v, powers[2] * v);
        }

        // The terms beyond the rule may meet a smaller α + n + 1 than any that it has seen. They add up as a
        // geometric series, since the integrand is singular at x = 1.
        Complex exponent = series.Exponent.ToComplex();
        double beyond = 1 / (count * new Complex(Math.Max(0.5, exponent.Real + count), exponent.Imaginary).Magnitude);
        return sums.ToPanel(Math.Max(largestMoment, beyond) / (1 - series.Rim.Magnitude)) with { DiscNodes = count };
    }

    /// <summary>
    /// Two polynomials in w, on nodes where w^count is 1: the rule's weight Σ moment_n·w^−n, and Leaver's series.
    /// Returns the size of the largest moment.
    /// </summary>
    private static double FillRows(HorizonSeries<T> series, Span<T> rows)
    {
        (int count, double largest) = (rows.Length / 2, 0);
        for (int n = 0; n < count; n++)
        {
            T moment = rows[n == 0 ? 0 : count - n] = 1 / (count * (series.Exponent + (n + 1)));
            largest = Math.Max(largest, moment.Magnitude);
        }

        for (int n = 0; n < series.Terms.Length; n++)
        {
            rows[count + n % count] += series.Terms[n];
        }

        return largest;
    }
}
