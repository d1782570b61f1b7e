using System.Collections.Concurrent;

namespace QnmVerify.Solver;

/// <summary>The roots of unity, exp(2πij/n) for j from 0 to n − 1.</summary>
internal static class UnitRoots<T>
    where T : unmanaged, IScalar<T>
{
    private static readonly ConcurrentDictionary<int, T[]> Tables = new();

    public static T[] OfOrder(int n) => Tables.GetOrAdd(n, Compute);

    private static T[] Compute(int n)
    {
        var roots = new T[n];
        for (int j = 0; j < n; j++)
        {
            // A double is off by a factor 1 + e, which its n-th power reveals as 1 + ne + n(n − 1)e²/2.
            var root = DoubleDoubleComplex.From(Complex.FromPolarCoordinates(1, 2 * Math.PI * j / n));
            for (int pass = 0; pass < 2; pass++)
            {
                root -= root * (Powers.Of(root, n) - 1) / n;
            }

            roots[j] = root.Round<T>();
        }

        return roots;
    }
}
