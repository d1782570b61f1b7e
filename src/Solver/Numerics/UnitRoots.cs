using System.Collections.Concurrent;

namespace QnmVerify.Solver.Numerics;

/// <summary>The roots of unity and their powers: the matrix of the discrete Fourier transform.</summary>
internal static class UnitRoots<T>
    where T : unmanaged, IScalar<T>
{
    private static readonly ConcurrentDictionary<int, T[]> Tables = new();

    /// <summary>Row j holds the powers 0 to n − 1 of exp(2πij/n).</summary>
    public static T[] Table(int n) => Tables.GetOrAdd(n, Compute);

    private static T[] Compute(int n)
    {
        // The root in doubles is off by a factor 1 + e, which its n-th power shows as 1 + ne.
        var root = DoubleDoubleComplex.From(Complex.FromPolarCoordinates(1, 2 * Math.PI / n));
        for (int pass = 0; pass < 2; pass++)
        {
            root -= root * (Powers.Of(root, n) - 1) / n;
        }

        var table = new T[n * n];
        for (int k = 0; k < n; k++)
        {
            table[n + k] = Powers.Of(root, k).Round<T>();
        }

        for (int i = 0; i < table.Length; i++)
        {
            table[i] = table[n + i / n * (i % n) % n];
        }

        return table;
    }
}
