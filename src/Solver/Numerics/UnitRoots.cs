using System.Collections.Concurrent;

namespace QnmVerify.Solver.Numerics;

/// <summary>The roots of unity and their powers: the matrix of the discrete Fourier transform.</summary>
internal static class UnitRoots<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private static readonly ConcurrentDictionary<int, TLanes[]> Tables = new();

    /// <summary>Row i holds the powers 0 to n − 1 of exp(2πij/n), with j from 4i to 4i + 3 in the lanes.</summary>
    public static TLanes[] Table(int n) => Tables.GetOrAdd(n, Compute);

    private static TLanes[] Compute(int n)
    {
        // The root in doubles is off by a factor 1 + e, which its n-th power shows as 1 + ne.
        var root = DoubleDoubleComplex.From(Complex.FromPolarCoordinates(1, 2 * Math.PI / n));
        for (int pass = 0; pass < 2; pass++)
        {
            root -= root * (Powers.Of(root, n) - 1) / n;
        }

        var roots = new T[n];
        for (int k = 0; k < n; k++)
        {
            roots[k] = Powers.Of(root, k).Round<T>();
        }

        var table = new TLanes[n * n / Lanes.Count];
        for (int i = 0; i < table.Length; i++)
        {
            (int j, int k) = (i / n * Lanes.Count, i % n);
            table[i] =
                TLanes.Of(roots[j * k % n], roots[(j + 1) * k % n], roots[(j + 2) * k % n], roots[(j + 3) * k % n]);
        }

        return table;
    }
}
