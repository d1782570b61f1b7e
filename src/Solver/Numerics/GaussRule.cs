using System.Collections.Concurrent;

namespace QnmVerify.Solver.Numerics;

/// <summary>
/// The Gauss–Legendre rule on [−1, 1]. Written here because Math.NET's has no double-double, and is off by up to
/// 1e-11 at many orders from 38 up.
/// </summary>
internal sealed class GaussRule<T>
    where T : unmanaged, IScalar<T>
{
    private static readonly ConcurrentDictionary<int, GaussRule<T>> Rules = new();

    private GaussRule(int order)
    {
        (Nodes, Weights, LastCoefficient, NextToLastCoefficient) =
            (new T[order], new T[order], new T[order], new T[order]);
        for (int i = 0; i < order; i++)
        {
            // Newton's method, always in double-double so that the rule in doubles is correctly rounded.
            DoubleDoubleComplex x = -Math.Cos(Math.PI * (i + 0.75) / (order + 0.5));
            DoubleDoubleComplex slope, step, last, nextToLast;
            do
            {
                (DoubleDoubleComplex value, last, nextToLast) = Legendre(order, x);
                slope = order * (last - x * value) / (1 - x * x);
                step = value / slope;
                x -= step;
            }
            while (step.Magnitude > 1e-30);

            DoubleDoubleComplex weight = 2 / ((1 - x * x) * slope * slope);
            Nodes[i] = x.Round<T>();
            Weights[i] = weight.Round<T>();
            LastCoefficient[i] = ((order - 0.5) * weight * last).Round<T>();
            NextToLastCoefficient[i] = ((order - 1.5) * weight * nextToLast).Round<T>();
        }
    }

    /// <summary>The nodes in ascending order, symmetric about zero.</summary>
    public T[] Nodes { get; }

    public T[] Weights { get; }

    /// <summary>The weights that give a function's highest resolved Legendre coefficient.</summary>
    public T[] LastCoefficient { get; }

    /// <summary>The weights that give the coefficient before that one.</summary>
    public T[] NextToLastCoefficient { get; }

    public static GaussRule<T> OfOrder(int order) => Rules.GetOrAdd(order, static n => new GaussRule<T>(n));

    /// <summary>P_n, P_{n−1} and P_{n−2} at a real x.</summary>
    private static (DoubleDoubleComplex, DoubleDoubleComplex, DoubleDoubleComplex) Legendre(
        int n, DoubleDoubleComplex x)
    {
        DoubleDoubleComplex current = 1, previous = 0, before = 0;
        for (int k = 1; k <= n; k++)
        {
            (before, previous) = (previous, current);
            current = ((2 * k - 1) * previous.TimesReal(x) - (k - 1) * before) / k;
        }

        return (current, previous, before);
    }
}
