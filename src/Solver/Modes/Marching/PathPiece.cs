using System.Runtime.CompilerServices;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>A solution on one Taylor step: a series in t = (z − centre)/half, and its relative errors.</summary>
internal struct PathPiece<T>
    where T : unmanaged, IScalar<T>
{
    public T Centre;
    public T InverseHalf;
    public int Start;
    public int Terms;
    public double Rate;
    public double FactorError;
    public double MixingError;

    /// <summary>Where the list of coefficients has that of t^k. Beyond the last term it has a zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int IndexOf(int k) => Start + Lanes.Count * Math.Min(k, Terms);
}
