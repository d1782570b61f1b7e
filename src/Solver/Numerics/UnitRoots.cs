using System.Collections.Concurrent;

namespace QnmVerify.Solver.Numerics;

/// <summary>The n-th roots of unity and their powers: the matrix of the discrete Fourier transform.</summary>
internal static class UnitRoots<T>
    where T : unmanaged, IScalar<T>
{
    private static readonly ConcurrentDictionary<int, T[]> Tables = new();

    /// <summary>Writes the powers 0 to n − 1 of exp(2πij/n), for this j and the next three.</summary>
    public static void FillPowers<TLanes>(int j, Span<TLanes> powers)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        int n = powers.Length, a = 0, b = 0, c = 0, d = 0;
        T[] roots = Tables.GetOrAdd(n, Compute);
        foreach (ref TLanes power in powers)
        {
            power = TLanes.Of(roots[a], roots[b], roots[c], roots[d]);
            (a, b, c, d) = (Wrap(a + j, n), Wrap(b + j + 1, n), Wrap(c + j + 2, n), Wrap(d + j + 3, n));
        }

        static int Wrap(int index, int n) => index - (n & ((n - 1 - index) >> 31));
    }

    private static T[] Compute(int n)
    {
        var roots = new T[n];
        for (int k = 0; k < n; k++)
        {
            // The root in doubles is off by a factor 1 + e, which its n-th power shows as 1 + ne.
            var root = DoubleDoubleComplex.From(Complex.FromPolarCoordinates(1, 2 * Math.PI * k / n));
            for (int pass = 0; pass < 2; pass++)
            {
                root -= root * (Powers.Of(root, n) - 1) / n;
            }

            roots[k] = root.Round<T>();
        }

        return roots;
    }
}
