namespace QnmVerify.Oracles.Reference;

/// <summary>A solution of <see cref="ReducedWave{T}"/> at a point: g₀ and g₁.</summary>
internal readonly record struct WaveState<T>(T G0, T G1)
    where T : struct, IComplex<T>
{
    public static WaveState<T> operator +(WaveState<T> x, WaveState<T> y) => new(x.G0 + y.G0, x.G1 + y.G1);

    public static WaveState<T> operator *(T factor, WaveState<T> x) => new(factor * x.G0, factor * x.G1);

    /// <summary>Its size, where a derivative is worth this factor.</summary>
    public double Size(double rate) => G0.Size + (G1.Size / rate);

    /// <summary>Zero if the other is a multiple of this one.</summary>
    public T Cross(WaveState<T> other) => (G0 * other.G1) - (G1 * other.G0);

    /// <summary>The sine of the angle to another state.</summary>
    public double Mismatch(WaveState<T> other, double rate) =>
        Cross(other).Size / (rate * Size(rate) * other.Size(rate));
}

/// <summary>g₀ to g₆ at a point, each with an estimate of its absolute error.</summary>
internal readonly record struct Derivatives<T>(T[] Values, double[] Errors)
    where T : struct, IComplex<T>;

/// <summary>A power series of states, in a variable of magnitude 1 at most.</summary>
internal sealed class WaveSeries<T>(List<WaveState<T>> terms)
    where T : struct, IComplex<T>
{
    private const int MaxTerms = 300;

    public List<WaveState<T>> Terms => terms;

    /// <summary>By how much the sum at 1 falls short of its terms; infinite if they did not fall far enough.</summary>
    public double Cancellation { get; private init; }

    /// <summary>Takes terms until two in a row are negligible.</summary>
    /// <param name="first">Term 0.</param>
    /// <param name="next">Term n + 1 from n, term n and term n − 1.</param>
    /// <param name="rate">As for <see cref="WaveState{T}.Size"/>.</param>
    /// <param name="precision">The size of a negligible term, relative to the largest.</param>
    public static WaveSeries<T> From(
        WaveState<T> first, Func<int, WaveState<T>, WaveState<T>, WaveState<T>> next, double rate, double precision)
    {
        List<WaveState<T>> terms = new(48) { first };
        (WaveState<T> before, WaveState<T> sum, double largest, int small) = (default, first, first.Size(rate), 0);
        for (int n = 0; small < 2 && n < MaxTerms && largest < 1e100; n++)
        {
            (WaveState<T> term, before) = (next(n, terms[n], before), terms[n]);
            terms.Add(term);
            (sum, largest) = (sum + term, Math.Max(largest, term.Size(rate)));
            small = term.Size(rate) < precision * largest ? small + 1 : 0;
        }

        return new(terms) { Cancellation = small < 2 ? double.PositiveInfinity : largest / sum.Size(rate) };
    }

    public WaveState<T> At(T t)
    {
        WaveState<T> sum = default;
        for (int n = terms.Count - 1; n >= 0; n--)
        {
            sum = (t * sum) + terms[n];
        }

        return sum;
    }

    /// <summary>The sums at −1 and at 1.</summary>
    public (WaveState<T> Near, WaveState<T> Far) Ends()
    {
        (WaveState<T> even, WaveState<T> odd) = (default, default);
        for (int n = terms.Count - 1; n >= 0; n--)
        {
            (even, odd) = n % 2 == 0 ? (even + terms[n], odd) : (even, odd + terms[n]);
        }

        return (even + (-(T)1 * odd), even + odd);
    }
}
