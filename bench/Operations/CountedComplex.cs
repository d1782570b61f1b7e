using QnmVerify.Solver.Numerics;

namespace QnmVerify.Bench;

/// <summary>
/// A complex double that counts its real additions, multiplications, divisions and roots. One thread only.
/// </summary>
internal readonly struct CountedComplex(DoubleComplex value) : IScalar<CountedComplex>
{
    private readonly DoubleComplex value = value;

    public DoubleComplex Value => value;

    public static long Operations { get; set; }

    public static double Epsilon => DoubleComplex.Epsilon;

    public static bool IsExtended => false;

    public double Norm => Count(3, value).value.Norm;

    public double Magnitude => Count(4, value).value.Magnitude;

    public CountedComplex Conjugate => new(value.Conjugate);

    public CountedComplex TimesI => new(value.TimesI);

    public static implicit operator CountedComplex(double value) => new(value);

    public static CountedComplex operator -(CountedComplex x) => new(-x.value);

    public static CountedComplex operator +(CountedComplex x, CountedComplex y) => Count(2, x.value + y.value);

    public static CountedComplex operator -(CountedComplex x, CountedComplex y) => Count(2, x.value - y.value);

    public static CountedComplex operator *(CountedComplex x, CountedComplex y) => Count(6, x.value * y.value);

    public static CountedComplex operator *(double x, CountedComplex y) => Count(2, x * y.value);

    public static CountedComplex operator /(CountedComplex x, CountedComplex y) => Count(12, x.value / y.value);

    public static CountedComplex operator /(CountedComplex x, double y) => Count(2, x.value / y);

    public static void InLanes<TWork>(ref TWork work)
        where TWork : ILaneWork<CountedComplex>, allows ref struct => work.Run<CountedLanes>();

    public static CountedComplex From(Complex value) => new(DoubleComplex.From(value));

    public static CountedComplex Sqrt(CountedComplex x) => Count(8, DoubleComplex.Sqrt(x.value));

    public CountedComplex TimesReal(CountedComplex real) => Count(2, value.TimesReal(real.value));

    public Complex ToComplex() => value.ToComplex();

    private static CountedComplex Count(int operations, DoubleComplex result)
    {
        Operations += operations;
        return new(result);
    }
}
