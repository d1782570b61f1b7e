using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>The horizons of a Kerr black hole of unit mass.</summary>
internal readonly struct KerrHole<T>(double a)
    where T : unmanaged, IScalar<T>
{
    public double A { get; } = a;

    /// <summary>b = √(1 − a²), half the distance between the horizons.</summary>
    public T B { get; } = T.Sqrt((1 - (T)a) * (1 + (T)a));

    /// <summary>r₊.</summary>
    public T Outer => 1 + B;

    /// <summary>r₊ − r₋.</summary>
    public T Gap => 2 * B;
}
