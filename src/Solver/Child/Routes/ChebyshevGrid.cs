using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace QnmVerify.Solver.Child.IndependentRoutes;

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
        // Shooting spends most of its time here. Each part is a pair of reals, and the recurrence is real.
        ReadOnlySpan<Vector128<double>> terms = MemoryMarshal.Cast<Parts, Vector128<double>>(coefficients);
        Vector128<double> direct = default, mirror1 = default, mirror2 = default;
        Vector128<double> lastDirect = default, lastMirror1 = default, lastMirror2 = default;
        for (int k = terms.Length - Parts.Count; k >= 0; k -= Parts.Count)
        {
            double factor = k == 0 ? t : 2 * t;
            (direct, lastDirect) = (terms[k] - lastDirect + (factor * direct), direct);
            (mirror1, lastMirror1) = (terms[k + 1] - lastMirror1 + (factor * mirror1), mirror1);
            (mirror2, lastMirror2) = (terms[k + 2] - lastMirror2 + (factor * mirror2), mirror2);
        }

        return new Parts(new(direct[0], direct[1]), new(mirror1[0], mirror1[1]), new(mirror2[0], mirror2[1]));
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
