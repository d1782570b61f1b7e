namespace QnmVerify.Oracles.Reference;

/// <summary>
/// The projected source Q/(XΔ²) of Eq. (70), eq:2nd_equation_with_angular_projection, from the terms of
/// <see cref="SourceTerm"/>. Each part is Σ W_jk·g_j(parent 1)·g_k(parent 2), and each W is kept as a power series in
/// η = 2/(r + √(r² + a²)), in which Γ̄ = (1 − iaη·cos θ − a²η²/4)/η.
/// </summary>
/// <remarks>
/// The series are made in doubles. Their rounding changes the source by an analytic function, which the cancellation
/// along a contour does not magnify.
/// </remarks>
internal sealed class ClosedFormSource
{
    public const int Parts = 3;

    private readonly double a;
    private readonly int length;
    private readonly (int Part, int J, int K, Complex[] Series)[] weights;

    /// <param name="a">The spin.</param>
    /// <param name="first">The harmonic of parent 1.</param>
    /// <param name="second">That of parent 2.</param>
    /// <param name="child">The child's.</param>
    public ClosedFormSource(double a, ExpandedHarmonic first, ExpandedHarmonic second, ExpandedHarmonic child)
    {
        (this.a, length) = (a, 14 + (int)(42 * Math.Abs(a)));
        double spread = first.C.Magnitude + second.C.Magnitude + child.C.Magnitude;
        var rule = Nodes<Narrow>.Gauss(8 * (int)((first.L + second.L + child.L + length + spread + 24) / 16));
        double[] x = [.. rule.Select(point => point.Node.ToComplex().Real)];
        Complex[] harmonic = child.Ladder(x, 0);
        Complex[] measure = [.. harmonic.Select((value, j) => rule[j].Weight.ToComplex().Real * value)];
        Complex scale = -2 / SourceTerm.Denominator / measure.Zip(harmonic, Complex.Multiply).Aggregate(Complex.Add);
        Complex[][][] poles = Array.ConvertAll(x, Poles);
        Complex[][] Ladders(ExpandedHarmonic h) => [.. Enumerable.Range(-2, 5).Select(steps => h.Ladder(x, steps))];
        Complex[][][] ladders = [Ladders(first), Ladders(second)];

        Dictionary<(int Part, int J, int K), Complex[]> sums = [];
        for (int operators = 0; operators < 2; operators++)
        {
            Add(SourceTerm.Direct, part: 0, operators);
            Add(SourceTerm.Mirror, part: 1 + operators, operators);
        }

        weights = [.. sums.Select(sum => (sum.Key.Part, sum.Key.J, sum.Key.K, sum.Value))];

        void Add(IReadOnlyList<SourceTerm> terms, int part, int operators)
        {
            foreach (var alike in terms.GroupBy(term => (term.P, term.Q, term.Sine, term.Pole)))
            {
                (int p, int q, int sine, int pole) = alike.Key;
                (Complex[] plain, Complex[] tilted) = (new Complex[length], new Complex[length]);
                Complex factor = scale * (sine == 0 ? 1 : Complex.Pow(new Complex(0, a), sine));
                for (int j = 0; j < x.Length; j++)
                {
                    // The reflection in the equator exchanges Γ with Γ̄, and ℒ with −ℒ†.
                    int at = part == 0 ? j : x.Length - 1 - j;
                    Complex shape = factor * measure[j] * Math.Pow(1 - (x[j] * x[j]), sine / 2.0)
                        * ladders[operators][2 + p][at] * (part == 0 ? 1 : Wigner.Parity(p))
                        * ladders[1 - operators][part == 0 ? 2 + q : 2 - q][j];
                    AddTo(plain, shape, poles[at][2 * pole]);
                    AddTo(tilted, shape, poles[at][(2 * pole) + 1]);
                }

                foreach (SourceTerm term in alike)
                {
                    var key = operators == 0 ? (part, term.J, term.K) : (part, term.K, term.J);
                    Complex[] series = sums[key] = sums.GetValueOrDefault(key) ?? new Complex[length];
                    AddTo(series, term.Plain, plain);
                    AddTo(series, term.Tilted, tilted);
                }
            }
        }
    }

    /// <summary>Each part at a radius, for two different parents, and an error that covers every part.</summary>
    public (T[] Values, double Error) At<T>(T r, Derivatives<T> first, Derivatives<T> second)
        where T : struct, IComplex<T>
    {
        T eta = 2 / (r * (1 + T.Sqrt(1 + (a * a / (r * r)))));
        double perTerm = Math.Log(Math.Abs(a) * eta.ToComplex().Magnitude / 2);
        int Terms(double smallest) =>
            (int)Math.Clamp((1.2 * Math.Log(smallest) / perTerm) + SourceTerm.Order + 2, 1, length);

        // The last terms are so small that doubles serve for them in any precision.
        int count = Terms(Nodes<T>.Precision / 100), leading = Terms(Nodes<T>.Precision / Nodes<Narrow>.Precision);
        T[] powers = Nodes<T>.Powers(eta, leading);
        Narrow[] roughPowers = Nodes<Narrow>.Powers(eta.ToComplex(), count);
        (T[] values, double error) = (new T[Parts], 0);
        foreach ((int part, int j, int k, Complex[] series) in weights)
        {
            Narrow rest = 0;
            for (int n = leading; n < count; n++)
            {
                rest += roughPowers[n] * (Narrow)series[n];
            }

            T weight = rest.ToComplex();
            for (int n = 0; n < leading; n++)
            {
                weight += powers[n] * (T)series[n];
            }

            values[part] += weight * first.Values[j] * second.Values[k];
            error += weight.Size
                * ((first.Errors[j] * second.Values[k].Size) + (first.Values[j].Size * second.Errors[k]));
        }

        return (values, error);
    }

    private static void AddTo(Complex[] sum, Complex factor, Complex[] series)
    {
        for (int n = 0; n < sum.Length; n++)
        {
            sum[n] += factor * series[n];
        }
    }

    /// <summary>The series of 1, Γ/Γ̄, 1/Γ̄, Γ/Γ̄², … at one cos θ.</summary>
    private Complex[][] Poles(double x)
    {
        (Complex tilt, double quarter) = (new(0, a * x), a * a / 4);
        Complex[] Over(Complex[] series, int shift)
        {
            var quotient = new Complex[length];
            for (int n = shift; n < length; n++)
            {
                quotient[n] = series[n - shift] + (n > 0 ? tilt * quotient[n - 1] : 0)
                    + (n > 1 ? quarter * quotient[n - 2] : 0);
            }

            return quotient;
        }

        var poles = new Complex[2 * (SourceTerm.Order + 1)][];
        poles[0] = [1, .. new Complex[length - 1]];
        poles[1] = Over([1, tilt, -quarter, .. new Complex[length - 3]], shift: 0);
        for (int k = 2; k < poles.Length; k++)
        {
            poles[k] = Over(poles[k - 2], shift: 1);
        }

        return poles;
    }
}
