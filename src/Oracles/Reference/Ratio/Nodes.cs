using System.Collections.Concurrent;

namespace QnmVerify.Oracles.Reference;

/// <summary>Quadrature nodes in any precision, by Newton's method. Math.NET's computed rules keep 11 digits.</summary>
internal static class Nodes<T>
    where T : struct, IComplex<T>
{
    private static readonly ConcurrentDictionary<int, (T, T)[]> Rules = new();

    /// <summary>The relative error to which series and quadratures are taken in this type.</summary>
    public static double Precision => Math.Max(2 * T.Epsilon, 1e-27);

    /// <summary>The Gauss–Legendre rule on [−1, 1]. Its nodes fall, and are symmetric about 0.</summary>
    public static (T Node, T Weight)[] Gauss(int order) =>
        Rules.GetOrAdd(order, static n => [.. Enumerable.Range(0, n).Select(index => GaussNode(n, index))]);

    /// <summary>e^(2πik/count) for each k.</summary>
    public static T[] UnitRoots(int count)
    {
        T root = Complex.FromPolarCoordinates(1, 2 * Math.PI / count);
        T excess = Powers(root, count + 1)[count] - 1;
        return Powers(root - (root * excess / count), count);
    }

    /// <summary>1, x, x², …</summary>
    public static T[] Powers(T x, int count)
    {
        var powers = new T[count];
        powers[0] = 1;
        for (int k = 1; k < count; k++)
        {
            powers[k] = powers[k - 1] * x;
        }

        return powers;
    }

    private static (T, T) GaussNode(int order, int index)
    {
        T x = Math.Cos(Math.PI * (index + 0.75) / (order + 0.5)), slope = 0;
        for (int iteration = 0; iteration < 6; iteration++)
        {
            (T lower, T value) = (1, x);
            for (int k = 2; k <= order; k++)
            {
                (lower, value) = (value, ((((2 * k) - 1) * x * value) - ((k - 1) * lower)) / k);
            }

            slope = order * (lower - (x * value)) / ((1 - x) * (1 + x));
            x -= value / slope;
        }

        return (x, 2 / ((1 - x) * (1 + x) * slope * slope));
    }
}
