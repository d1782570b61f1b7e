using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>
/// The integral from the horizon to the path's first corner. The integrand is w^α times an analytic function, and
/// the integral often diverges at w = 0. Its value on the paper's contour round r₊ is the analytic continuation in
/// α: the Taylor coefficient of wⁿ, read off samples on the rim, contributes 1/(α + n + 1).
/// </summary>
internal sealed class DiscPanel<T> : Panel<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxNodes = 256;

    private readonly Integrand<T> integrand;
    private readonly int count;

    public DiscPanel(Integrand<T> integrand)
        : this(integrand, (integrand.Weight.Horizon.Rim.Magnitude < 0.2 ? 24 : 32) + 16 * integrand.Refinement)
    {
    }

    private DiscPanel(Integrand<T> integrand, int count)
    {
        (this.integrand, this.count) = (integrand, count);
        integrand.Budget.Spend<T>(count * (integrand.Source.Cost + count));
        HorizonSeries<T> series = integrand.Weight.Horizon;
        T[] table = UnitRoots<T>.Table(count), moments = new T[count], transform = new T[count];
        double largestMoment = 0;
        for (int n = 0; n < count; n++)
        {
            moments[n] = 1 / (count * (series.Exponent + (n + 1)));
            largestMoment = Math.Max(largestMoment, moments[n].Magnitude);
        }

        // An error in α changes a moment in proportion to the moment itself.
        double relativeError = integrand.Weight.HorizonError
            + series.Equation.Uncertainty * (1 + series.Exponent.Magnitude * count * largestMoment);
        Vectors.SumRows(table, count, moments, transform);

        // On the nodes w^count is 1, so a longer series wraps round.
        T[] wrapped = new T[count], weightValues = new T[count];
        for (int n = 0; n < series.Terms.Length; n++)
        {
            wrapped[n % count] += series.Terms[n];
        }

        Vectors.SumRows(table, count, wrapped, weightValues);
        PartValues<T> last = default, nextToLast = default;
        PartValues<double> mass = default;
        SourceSample<T> sample = default;
        for (int j = 0; j < count; j++)
        {
            // The rule's weight is Σ moment_n·w^−n.
            T rule = transform[j == 0 ? 0 : count - j];
            ReadOnlySpan<T> powers = table.AsSpan(j * count, count);

            // v·dr = w^α·u·x₀/(1 − x)·dw.
            T x = series.Rim * powers[1], stretch = 1 / (1 - x);
            T measure = integrand.Weight.HorizonFactor * series.Rim * stretch, v = measure * weightValues[j];
            double vSize = v.Magnitude, vError = measure.Magnitude * series.SumError + relativeError * vSize;
            integrand.Source.OnDisc(series.Equation.Hole.Gap * x * stretch, powers, ref sample);
            for (int part = 0; part < Parts.Count; part++)
            {
                T value = v * sample.Values[part];
                Sum[part] += rule * value;
                last[part] += powers[1] * value;
                nextToLast[part] += powers[2] * value;
                double sourceSize = sample.Values[part].Magnitude;
                mass[part] += rule.Magnitude * vSize * sourceSize;
                Rounding[part] += rule.Magnitude * (vSize * sample.Errors[part] + vError * sourceSize);
            }
        }

        // The terms beyond the rule may meet a smaller α + n + 1 than any that it has seen. They add up as a
        // geometric series, since the integrand is singular at x = 1.
        Complex exponent = series.Exponent.ToComplex();
        double beyond = 1 / (count * new Complex(Math.Max(0.5, exponent.Real + count), exponent.Imaginary).Magnitude);
        double reach = Math.Max(largestMoment, beyond) / (1 - series.Rim.Magnitude);
        for (int part = 0; part < Parts.Count; part++)
        {
            Truncation[part] = Remainder(reach * (last[part].Magnitude + nextToLast[part].Magnitude), mass[part]);
        }
    }

    public override Panel<T>[] Refine() =>
        count < MaxNodes ? [new DiscPanel<T>(integrand, count + count / 16 * 8)] : [];
}
