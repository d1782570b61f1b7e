using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Child;

/// <summary>
/// The integral over part of one segment of the path, by a Gauss rule in a parameter t from 0 to 1. On a finite
/// segment z is linear in t. On the ray z = corner + scale·t/(1 − t), which makes the tail in 1/r smooth.
/// </summary>
internal static class GaussPanel<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private const double NarrowestSpan = 1e-9;

    public static Panel<T> Over(in Integrand<T, TLanes> integrand, int segment, double from, double to)
    {
        RadialPath path = integrand.Path;
        GaussRule<T> rule = GaussRule<T>.OfOrder((T.IsExtended ? 28 : 20) + 8 * integrand.Refinement);
        integrand.Budget.Spend<T>(rule.Nodes.Length * integrand.Source.Cost);
        bool isRay = segment == path.Ray;
        T corner = T.From(path.Corners[segment]), middle = 0.5 * ((T)from + to), half = 0.5 * ((T)to - from);
        T scale = isRay ? T.From(path.RayScale * path.Direction) : T.From(path.Corners[segment + 1]) - corner;
        double length = scale.Magnitude;
        PanelSums<T, TLanes> sums = default;
        for (int j = 0; j < rule.Nodes.Length; j += Lanes.Count)
        {
            TLanes offset = TLanes.Load(rule.Nodes.AsSpan(j)).TimesReal(half);
            TLanes ruleWeight = TLanes.Load(rule.Weights.AsSpan(j));
            TLanes stretch = isRay ? 1 / (1 - middle - offset) : 1, along = (middle + offset).TimesReal(stretch);
            TLanes z = corner + scale * along, measure = (scale * half * stretch).TimesReal(stretch);
            RealLanes distance = Lanes.All(path.Distances[segment]) + length * along.Magnitude;
            integrand.Weight.At(z, distance, out RadialLanes<T, TLanes> weight);
            integrand.Source.OnPath(z, distance, ref sums.Source, ref sums.SourceErrors);
            TLanes v = measure * weight.Y;
            sums.Add(
                v.TimesReal(ruleWeight),
                measure.TimesReal(ruleWeight).Magnitude * weight.Size * weight.RelativeError,
                v.TimesReal(TLanes.Load(rule.LastCoefficient.AsSpan(j))),
                v.TimesReal(TLanes.Load(rule.NextToLastCoefficient.AsSpan(j))));
        }

        // The rule is exact to twice the degree of these coefficients, so they mostly overstate its error by far.
        // They are still taken whole, since a small wave that the nodes do not resolve errs by about its own size.
        return sums.ToPanel(1) with { Piece = (segment, from, to) };
    }

    /// <summary>Cuts the panel at this index in two, unless it is too narrow.</summary>
    public static bool TryRefine(in Integrand<T, TLanes> integrand, ref BlockList<Panel<T>> panels, int index)
    {
        (int segment, double from, double to) = panels[index].Piece;
        if (to - from < NarrowestSpan)
        {
            return false;
        }

        // On the ray the cut is geometric in distance. Towards infinity it takes off a finite part.
        double cut = segment != integrand.Path.Ray ? 0.5 * (from + to)
            : to == 1 ? 1 - (1 - from) / 3
            : 1 - Math.Sqrt((1 - from) * (1 - to));
        panels[index] = Over(integrand, segment, from, cut);
        panels.Add(Over(integrand, segment, cut, to));
        return true;
    }
}
