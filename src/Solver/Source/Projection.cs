using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver.Source;

/// <summary>
/// The source projected on the child's harmonic, as F = Q/(XΔ²) = Σ W_jk(r)·g_j·g_k. The source does not separate,
/// but each W is a power series in η = 2/(r + √(r² + a²)) (see <see cref="MomentSeries{T}"/>). So θ is integrated
/// once, and a radius costs one short matrix product.
/// </summary>
internal sealed class Projection<T>
    where T : unmanaged, IScalar<T>
{
    private const int Poles = SourceLayout.MaxPower + 1;

    private readonly SourceLayout layout;
    private readonly double a;
    private readonly T aSquared;
    private readonly int terms;
    private readonly int width;

    // Row n holds the coefficient of ηⁿ in each W.
    private readonly T[] series;

    // For each W, its error as a polynomial in the size of 1/Γ̄.
    private readonly double[] errors;

    /// <param name="shapes">The angular factors.</param>
    /// <param name="degree">The highest degree in cosθ to keep of the poles.</param>
    public Projection(AngularShapes<T> shapes, int degree)
    {
        (layout, a, aSquared) = (shapes.Layout, shapes.A, shapes.A * (T)shapes.A);
        (terms, width) = ((degree + Poles) / 4 * 4, (layout.Pairs.Length + 3) / 4 * 4);
        (series, errors) = (new T[terms * width], new double[width * Poles]);
        var moments = new MomentSeries<T>(shapes, terms);
        for (int shape = 0; shape < layout.Shapes.Length; shape++)
        {
            moments.Load(shape);
            foreach (SourceLayout.Term term in layout.Terms[shape])
            {
                ReadOnlySpan<T> moment = moments.Of(term.Power, term.TimesR);
                (int lowest, double coefficient) = (term.Power - (term.TimesR ? 1 : 0), term.Coefficient);
                for (int n = lowest, at = n * width + term.Pair; n < moment.Length; n++, at += width)
                {
                    series[at] += coefficient * moment[n];
                }

                errors[term.Pair * Poles + lowest] += Math.Abs(coefficient) * shapes.Errors[shape];
            }
        }
    }

    /// <summary>The cost of a typical radius, in complex products.</summary>
    public int Cost => width * (terms / 2 + 8);

    public void Evaluate(T r, in HertzJet<T> first, in HertzJet<T> second, ref SourceSample<T> sample)
    {
        T root = T.Sqrt(r * r + aSquared);
        T eta = 2 / ((r + root).Norm >= (r - root).Norm ? r + root : r - root);
        double etaSize = eta.Magnitude, ratio = 0.5 * Math.Abs(a) * etaSize, pole = etaSize / (1 - ratio);
        Span<T> powers = stackalloc T[Math.Min(terms, AngularResolution.Degree(1 / ratio, 0, T.Epsilon) + Poles)];
        Span<T> factors = stackalloc T[width];
        Powers.Fill(powers, eta);
        Vectors.SumRows<T>(series, width, powers, factors);

        HertzJet.Entries<double> firstSizes = default, secondSizes = default;
        for (int k = 0; k <= HertzJet.Order; k++)
        {
            (firstSizes[k], secondSizes[k]) = (first.Values[k].Magnitude, second.Values[k].Magnitude);
        }

        double rTimesPole = Math.Max(1, r.Magnitude * pole), pole2 = pole * pole, pole4 = pole2 * pole2;
        for (int part = 0, column = 0; part < layout.PartEnds.Length; part++)
        {
            T sum = default;
            double angularError = 0, radialError = 0;
            for (; column < layout.PartEnds[part]; column++)
            {
                (int j, int k) = layout.Pairs[column];
                ReadOnlySpan<double> e = errors.AsSpan(column * Poles, Poles);
                T factor = factors[column];
                sum += factor * (first.Values[j] * second.Values[k]);
                angularError += firstSizes[j] * secondSizes[k] * (e[0] + pole * e[1] + pole2 * (e[2] + pole * e[3])
                    + pole4 * (e[4] + pole * e[5] + pole2 * (e[6] + pole * e[7])));
                radialError += factor.Magnitude * (first.Errors[j] * secondSizes[k] + firstSizes[j] * second.Errors[k]);
            }

            (sample.Values[part], sample.Errors[part]) = (sum, rTimesPole * angularError + radialError);
        }

        if (layout.PartEnds.Length < Parts.Count)
        {
            (sample.Values[2], sample.Errors[2]) = (sample.Values[1], sample.Errors[1]);
        }
    }
}
