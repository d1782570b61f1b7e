using QnmVerify.Solver.Numerics;

namespace QnmVerify.Bench;

/// <summary>Four <see cref="CountedComplex"/> numbers.</summary>
internal readonly struct CountedLanes(ComplexLanes value) : ILanes<CountedLanes, CountedComplex>
{
    private readonly ComplexLanes value = value;

    public RealLanes Norm => Count(3, value).value.Norm;

    public RealLanes Magnitude => Count(4, value).value.Magnitude;

    public CountedLanes TimesI => new(value.TimesI);

    public CountedComplex this[int lane] => new(value[lane]);

    public static implicit operator CountedLanes(CountedComplex value) => new(value.Value);

    public static implicit operator CountedLanes(double value) => new(value);

    public static CountedLanes operator -(CountedLanes x) => new(-x.value);

    public static CountedLanes operator +(CountedLanes x, CountedLanes y) => Count(2, x.value + y.value);

    public static CountedLanes operator -(CountedLanes x, CountedLanes y) => Count(2, x.value - y.value);

    public static CountedLanes operator *(CountedLanes x, CountedLanes y) => Count(6, x.value * y.value);

    public static CountedLanes operator *(double x, CountedLanes y) => Count(2, x * y.value);

    public static CountedLanes operator /(CountedLanes x, CountedLanes y) => Count(12, x.value / y.value);

    public static CountedLanes operator /(CountedLanes x, double y) => Count(2, x.value / y);

    public static CountedLanes Of(
        in CountedComplex first, in CountedComplex second, in CountedComplex third, in CountedComplex fourth) =>
        new(ComplexLanes.Of(first.Value, second.Value, third.Value, fourth.Value));

    public static CountedLanes Load(ReadOnlySpan<CountedComplex> values) =>
        Of(values[0], values[1], values[2], values[3]);

    public static CountedLanes MultiplyAdd(CountedLanes x, CountedLanes y, CountedLanes z) => x * y + z;

    public static CountedLanes EitherRoot(CountedLanes x) => Count(8, ComplexLanes.EitherRoot(x.value));

    public static CountedLanes Select(RealLanes held, CountedLanes x, CountedLanes y) =>
        new(ComplexLanes.Select(held, x.value, y.value));

    public static void AddProducts(
        ReadOnlySpan<CountedComplex> rows, int stride, ReadOnlySpan<CountedLanes> weights, Span<CountedLanes> sums)
    {
        for (int i = 0; i < sums.Length; i++)
        {
            for (int n = weights.Length - 1; n >= 0; n--)
            {
                sums[i] += rows[i * stride + n] * weights[n];
            }
        }
    }

    public CountedLanes TimesReal(CountedLanes real) => Count(2, value.TimesReal(real.value));

    public void Store(Span<CountedComplex> values) =>
        (values[0], values[1], values[2], values[3]) = (this[0], this[1], this[2], this[3]);

    private static CountedLanes Count(int operations, ComplexLanes result)
    {
        CountedComplex.Operations += Lanes.Count * operations;
        return new(result);
    }
}
