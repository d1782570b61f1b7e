using System.Runtime.CompilerServices;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// Two solutions f and g of the radial equation on a short chord, from their Taylor series in t = (z − centre)/half.
/// With both in hand, a solution can be carried across the chord either way, together with its error.
/// </summary>
internal struct TaylorStep<T>
    where T : unmanaged, IScalar<T>
{
    public T Centre;
    public T InverseHalf;
    public Basis AtStart;
    public Basis AtEnd;

    /// <summary>The absolute errors of f and of g, anywhere on the chord.</summary>
    public (double F, double G) Error;

    /// <summary>The same for their slopes.</summary>
    public (double F, double G) SlopeError;

    /// <summary>Where the series of this step's group of four lie in the list of coefficients.</summary>
    public (int Start, int Terms) Series;

    /// <summary>Carries a solution across the chord.</summary>
    /// <param name="value">The solution at the end that it leaves.</param>
    /// <param name="direction">1 from start to end, −1 from end to start.</param>
    /// <param name="rate">The local rate at the end that it reaches.</param>
    public readonly Crossing Cross(in RadialValue<T> value, int direction, double rate)
    {
        ref readonly Basis near = ref direction > 0 ? ref AtStart : ref AtEnd;
        ref readonly Basis far = ref direction > 0 ? ref AtEnd : ref AtStart;
        double nearLength = 1 / value.Rate, farLength = 1 / rate;

        // The solution, and the one at right angles to it, which shows what becomes of an admixture.
        near.Weights(value.Y, value.Slope, out T p, out T q);
        far.Solution(p, q, out T y, out T slope);
        near.Weights(-nearLength * value.Slope.Conjugate, value.Rate * value.Y.Conjugate, out T u, out T v);
        far.Solution(u, v, out T otherY, out T otherSlope);
        double inverseNorm = 1 / (y.Norm + farLength * farLength * slope.Norm);
        double along = (y.Conjugate * otherY + farLength * farLength * (slope.Conjugate * otherSlope)).Magnitude;
        double growth = (y * otherSlope - slope * otherY).Magnitude * farLength * inverseNorm;

        double pSize = p.Magnitude, qSize = q.Magnitude;
        double error = pSize * Error.F + qSize * Error.G, slopeError = pSize * SlopeError.F + qSize * SlopeError.G;
        double atStart = (error + slopeError * nearLength) / value.Size;
        double atEnd = (error + slopeError * farLength) * Math.Sqrt(inverseNorm);
        double mixing = value.MixingError + atStart, farMixing = mixing * growth + atEnd;
        double worstMixing = Math.Max(mixing, farMixing);

        // Once the admixture may have taken over, the march follows the wrong solution and its error is unknown.
        double factorError = worstMixing < RadialValue<T>.LinearLimit
            ? value.FactorError + mixing * along * inverseNorm + 0.5 * (atStart + atEnd)
            : double.PositiveInfinity;
        return new Crossing(p, q, new(y, slope, rate, factorError, farMixing), worstMixing);
    }

    /// <summary>A solution on the chord: its weights in f and g, its far end, and its worst admixture.</summary>
    public readonly record struct Crossing(T OfF, T OfG, RadialValue<T> Far, double MixingError);

    /// <summary>f and g at one end, with their slopes in z.</summary>
    public struct Basis
    {
        public T F;
        public T FSlope;
        public T G;
        public T GSlope;
        public T InverseWronskian;

        /// <summary>The p and q for which p·f + q·g has this value and slope.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Weights(T y, T slope, out T p, out T q) =>
            (p, q) = ((GSlope * y - G * slope) * InverseWronskian, (F * slope - FSlope * y) * InverseWronskian);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Solution(T p, T q, out T y, out T slope) =>
            (y, slope) = (p * F + q * G, p * FSlope + q * GSlope);
    }
}
