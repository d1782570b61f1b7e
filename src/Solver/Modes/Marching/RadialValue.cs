using System.Runtime.CompilerServices;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// y and y′ at a point. Their error has two parts, both relative to <see cref="Size"/>: a wrong overall factor, and
/// an admixture of the other solution. Only the second can grow along a path, or under differentiation.
/// </summary>
/// <param name="Y">The value.</param>
/// <param name="Slope">dy/dr.</param>
/// <param name="Rate">The local scale of y′/y, which makes the two comparable.</param>
/// <param name="FactorError">The error along (y, y′).</param>
/// <param name="MixingError">The error across (y, y′).</param>
internal readonly record struct RadialValue<T>(T Y, T Slope, double Rate, double FactorError, double MixingError)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The relative error up to which first-order estimates hold.</summary>
    public const double LinearLimit = 0.1;

    /// <summary>The length of (y, y′/rate), which unlike y has no zeros.</summary>
    public double Size => Math.Sqrt(Norm);

    /// <summary>The square of <see cref="Size"/>.</summary>
    public double Norm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Y.Norm + Slope.Norm / (Rate * Rate);
    }

    public double RelativeError => FactorError + MixingError;

    /// <summary>The multiple of <paramref name="other"/> that is nearest to this, and the relative mismatch.</summary>
    public (T Factor, double Mismatch) Against(in RadialValue<T> other)
    {
        double weight = 1 / (Rate * Rate);
        T y = other.Y.Conjugate, slope = weight * other.Slope.Conjugate;
        T factor = (y * Y + slope * Slope) / (y * other.Y + slope * other.Slope);
        return (factor, (this with { Y = Y - factor * other.Y, Slope = Slope - factor * other.Slope }).Size / Size);
    }
}
