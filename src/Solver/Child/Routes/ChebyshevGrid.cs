namespace QnmVerify.Solver.IndependentRoutes;

/// <summary>The zeros of a Chebyshev polynomial, rising from −1 to 1, and interpolation on them.</summary>
internal sealed class ChebyshevGrid
{
    private readonly double[][] polynomials;

    public ChebyshevGrid(int count)
    {
        double[] angles = [.. Enumerable.Range(0, count).Select(j => Math.PI * (count - j - 0.5) / count)];
        Nodes = [.. angles.Select(Math.Cos)];
        polynomials = [.. Enumerable.Range(0, count).Select(k => angles.Select(t => Math.Cos(k * t)).ToArray())];
    }

    public IReadOnlyList<double> Nodes { get; }

    public int Count => Nodes.Count;

    /// <summary>The sum of the coefficients times T_k(t), by Clenshaw's recurrence.</summary>
    public static Parts Sum(Parts[] coefficients, double t)
    {
        (Parts next, Parts afterNext) = (default, default);
        for (int k = coefficients.Length - 1; k > 0; k--)
        {
            (next, afterNext) = (coefficients[k].PlusTimes(2 * t, next).PlusTimes(-1, afterNext), next);
        }

        return coefficients[0].PlusTimes(t, next).PlusTimes(-1, afterNext);
    }

    /// <summary>The nodes, laid on a straight line.</summary>
    public IEnumerable<Complex> Between(Complex from, Complex to) =>
        Nodes.Select(t => from + ((to - from) * ((1 + t) / 2)));

    /// <summary>The Chebyshev coefficients of the polynomial that has these values at the nodes.</summary>
    public Parts[] Coefficients(ReadOnlySpan<Parts> values)
    {
        var coefficients = new Parts[Count];
        for (int k = 0; k < Count; k++)
        {
            double weight = (k == 0 ? 1.0 : 2.0) / Count;
            for (int j = 0; j < Count; j++)
            {
                coefficients[k] = coefficients[k].PlusTimes(weight * polynomials[k][j], values[j]);
            }
        }

        return coefficients;
    }
}
