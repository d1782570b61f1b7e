using System.Runtime.CompilerServices;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Source;

/// <summary>A value for each part of the source: direct, mirror1 and mirror2.</summary>
[InlineArray(PartValues.Count)]
internal struct PartValues<TValue>
{
    private TValue direct;
}

/// <summary>Conversions of <see cref="PartValues{TValue}"/>.</summary>
internal static class PartValues
{
    public const int Count = 3;

    public static Parts ToParts<T>(this PartValues<T> values)
        where T : unmanaged, IScalar<T> =>
        new(values[0].ToComplex(), values[1].ToComplex(), values[2].ToComplex());
}
