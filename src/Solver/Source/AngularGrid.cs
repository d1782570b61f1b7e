using System.Collections.Concurrent;
using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Source;

/// <summary>What a Gauss rule in cosθ gives for every channel.</summary>
internal sealed class AngularGrid<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private static readonly ConcurrentDictionary<int, AngularGrid<T, TLanes>> Grids = new();

    private readonly TLanes[] chebyshev;

    private AngularGrid(int count)
    {
        GaussRule<T> rule = GaussRule<T>.OfOrder(count);
        var polynomials = new T[2 * count + SourceLayout.MaxPower + 1];
        (Angles, Weights) = (PolarAngles<T>.FromCosines(rule.Nodes), [rule.Weights, new T[count], new T[count]]);
        chebyshev = new TLanes[count * polynomials.Length / Lanes.Count];
        for (int j = 0; j < count; j++)
        {
            Weights[1][j] = Weights[0][j] * Angles.Sin[j];
            Weights[2][j] = Weights[1][j] * Angles.Sin[j];
            T previous = 0, current = 1;
            foreach (ref T polynomial in polynomials.AsSpan())
            {
                (polynomial, previous, current) = (current, current, 2 * rule.Nodes[j] * current - previous);
            }

            for (int n = 0; n < polynomials.Length; n += Lanes.Count)
            {
                chebyshev[n / Lanes.Count * count + j] = TLanes.Load(polynomials.AsSpan(n));
            }
        }
    }

    public PolarAngles<T> Angles { get; }

    /// <summary>The rule's weights times 1, sinθ and sin²θ.</summary>
    public T[][] Weights { get; }

    /// <summary>The rule with this many nodes, a multiple of four.</summary>
    public static AngularGrid<T, TLanes> Of(int nodes) => Grids.GetOrAdd(nodes, static count => new(count));

    /// <summary>The Chebyshev polynomials U_n to U_{n+3} at each node, for n a multiple of four.</summary>
    public ReadOnlySpan<TLanes> Chebyshev(int n) => chebyshev.AsSpan(n / Lanes.Count * Angles.Count, Angles.Count);
}
