using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>
/// The integral over part of one segment of the path, by a Gauss rule in a parameter t from 0 to 1. On a finite
/// segment z is linear in t. On the ray z = corner + scale·t/(1 − t), which makes the tail in 1/r smooth.
/// </summary>
internal sealed class GaussPanel<T> : Panel<T>
    where T : unmanaged, IScalar<T>
{
    private const double NarrowestSpan = 1e-9;

    private readonly Integrand<T> integrand;
    private readonly int segment;
    private readonly double from;
    private readonly double to;

    public GaussPanel(Integrand<T> integrand, int segment, double from, double to)
    {
        (this.integrand, this.segment, this.from, this.to) = (integrand, segment, from, to);
        RadialPath path = integrand.Path;
        GaussRule<T> rule = GaussRule<T>.OfOrder((T.IsExtended ? 28 : 20) + 8 * integrand.Refinement);
        integrand.Budget.Spend<T>(rule.Nodes.Length * integrand.Source.Cost);
        bool isRay = segment == path.Ray;
        T corner = T.From(path.Corners[segment]), middle = 0.5 * ((T)from + to), half = 0.5 * ((T)to - from);
        T scale = isRay ? T.From(path.RayScale * path.Direction) : T.From(path.Corners[segment + 1]) - corner;
        double length = scale.Magnitude;
        PartValues<T> last = default, nextToLast = default;
        PartValues<double> mass = default;
        SourceSample<T> sample = default;
        for (int j = 0; j < rule.Nodes.Length; j++)
        {
            T t = middle + half.TimesReal(rule.Nodes[j]);
            T stretch = isRay ? 1 / (1 - middle - half.TimesReal(rule.Nodes[j])) : 1, along = t.TimesReal(stretch);
            T z = corner + scale.TimesReal(along), measure = scale.TimesReal(half * stretch * stretch);
            double distance = path.Distances[segment] + length * along.Magnitude;
            RadialValue<T> weight = integrand.Weight.At(z, distance);
            integrand.Source.OnPath(z, distance, ref sample);
            T v = measure * weight.Y;
            double ruleWeight = rule.Weights[j].Magnitude, vSize = ruleWeight * v.Magnitude;
            double vError = ruleWeight * measure.Magnitude * weight.Size * weight.RelativeError;
            for (int part = 0; part < Parts.Count; part++)
            {
                T value = v * sample.Values[part];
                Sum[part] += value.TimesReal(rule.Weights[j]);
                last[part] += value.TimesReal(rule.LastCoefficient[j]);
                nextToLast[part] += value.TimesReal(rule.NextToLastCoefficient[j]);
                double sourceSize = sample.Values[part].Magnitude;
                mass[part] += vSize * sourceSize;
                Rounding[part] += vSize * sample.Errors[part] + vError * sourceSize;
            }
        }

        // The rule is exact to twice the degree of these coefficients, so they mostly overstate its error by far.
        // They are still taken whole, since a small wave that the nodes do not resolve errs by about its own size.
        for (int part = 0; part < Parts.Count; part++)
        {
            Truncation[part] = Remainder(last[part].Magnitude + nextToLast[part].Magnitude, mass[part]);
        }
    }

    public override Panel<T>[] Refine()
    {
        // On the ray the cut is geometric in distance. Towards infinity it takes off a finite part.
        double cut = segment != integrand.Path.Ray ? 0.5 * (from + to)
            : to == 1 ? 1 - (1 - from) / 3
            : 1 - Math.Sqrt((1 - from) * (1 - to));
        return to - from < NarrowestSpan
            ? []
            : [new GaussPanel<T>(integrand, segment, from, cut), new GaussPanel<T>(integrand, segment, cut, to)];
    }
}
