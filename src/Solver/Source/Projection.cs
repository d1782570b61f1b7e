namespace QnmVerify.Solver;

/// <summary>
/// The source projected on the child's harmonic, as F = Q/(XΔ²) = Σ W_jk(r)·g_j·g_k. The source does not separate,
/// but each W is a power series in η = 2/(r + √(r² + a²)), because 1/Γ̄ = η·Σ U_n(cosθ)·(iaη/2)ⁿ. So θ is integrated
/// once, and a radius costs one short matrix product.
/// </summary>
internal sealed class Projection<T>
    where T : unmanaged, IScalar<T>
{
    private const int Poles = SourceLayout.MaxPower + 1;

    private readonly SourceLayout.RadialPair[][] parts;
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
        (parts, a, aSquared) = (shapes.Layout.Parts, shapes.A, shapes.A * (T)shapes.A);
        (terms, width) = ((degree + Poles) / 4 * 4, (parts.Sum(part => part.Length) + 3) / 4 * 4);
        (series, errors) = (new T[terms * width], new double[width * Poles]);
        T[] moments = Moments(shapes), plain = new T[terms + 1], timesR = new T[terms + 1];
        T quarter = 0.25 * aSquared;
        int column = 0;
        foreach (SourceLayout.RadialPair pair in parts.SelectMany(part => part))
        {
            Array.Clear(plain);
            Array.Clear(timesR);
            foreach (SourceLayout.Term term in pair.Terms)
            {
                ReadOnlySpan<T> moment = moments.AsSpan((term.Shape * Poles + term.Power) * (terms + 1), terms + 1);
                Span<T> sum = (term.TimesR ? timesR : plain).AsSpan(0, moment.Length);
                double coefficient = term.Coefficient;
                for (int n = 0; n < moment.Length; n++)
                {
                    sum[n] += coefficient * moment[n];
                }

                errors[column * Poles + term.Power - (term.TimesR ? 1 : 0)] +=
                    Math.Abs(coefficient) * shapes.Errors[term.Shape];
            }

            // r = 1/η − a²η/4.
            for (int n = 0; n < terms; n++)
            {
                series[n * width + column] = plain[n] + timesR[n + 1] - (n > 0 ? timesR[n - 1].TimesReal(quarter) : default);
            }

            column++;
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
        for (int part = 0, column = 0; part < parts.Length; part++)
        {
            T sum = default;
            double angularError = 0, radialError = 0;
            foreach (SourceLayout.RadialPair pair in parts[part])
            {
                (int j, int k) = (pair.First, pair.Second);
                ReadOnlySpan<double> e = errors.AsSpan(column * Poles, Poles);
                T factor = factors[column++];
                sum += factor * (first.Values[j] * second.Values[k]);
                angularError += firstSizes[j] * secondSizes[k] * (e[0] + pole * e[1] + pole2 * (e[2] + pole * e[3])
                    + pole4 * (e[4] + pole * e[5] + pole2 * (e[6] + pole * e[7])));
                radialError += factor.Magnitude * (first.Errors[j] * secondSizes[k] + firstSizes[j] * second.Errors[k]);
            }

            (sample.Values[part], sample.Errors[part]) = (sum, rTimesPole * angularError + radialError);
        }

        if (parts.Length < PartValues.Count)
        {
            (sample.Values[2], sample.Errors[2]) = (sample.Values[1], sample.Errors[1]);
        }
    }

    /// <summary>The series in η of ∫ shape/Γ̄^q, for each shape and each q from 0.</summary>
    private T[] Moments(AngularShapes<T> shapes)
    {
        int length = terms + 1;
        var moments = new T[shapes.Errors.Length * Poles * length];
        T quarter = 0.25 * aSquared;
        var halfIA = new T[terms];
        Powers.Fill(halfIA, ((T)(0.5 * a)).TimesI);
        for (int shape = 0; shape < shapes.Errors.Length; shape++)
        {
            Span<T> all = moments.AsSpan(shape * Poles * length, Poles * length), current = all.Slice(length, length);
            shapes.ChebyshevMoments(shape, current[1..]);
            all[0] = current[1];
            for (int n = 0; n < terms; n++)
            {
                current[n + 1] *= halfIA[n];
            }

            // 1/Γ̄^(q+1) is −(1/q)·d/dr of 1/Γ̄^q, and −d/dr is η²/(1 + a²η²/4)·d/dη.
            for (int q = 1; q < shapes.Layout.HighestPower(shape); q++)
            {
                Span<T> next = all.Slice((q + 1) * length, length);
                T inverse = (T)1 / q;
                for (int n = q; n < terms; n++)
                {
                    next[n + 1] = (n * current[n]).TimesReal(inverse) - next[n - 1].TimesReal(quarter);
                }

                current = next;
            }
        }

        return moments;
    }
}
