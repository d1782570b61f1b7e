using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static QnmVerify.Solver.Numerics.DoubleDoubleLanes;

namespace QnmVerify.Solver.Numerics;

/// <summary>Four <see cref="DoubleDoubleComplex"/> numbers.</summary>
internal readonly struct ExtendedLanes(DoubleDoubleLanes re, DoubleDoubleLanes im)
    : ILanes<ExtendedLanes, DoubleDoubleComplex>
{
    // A formula with these inlined would outgrow what the compiler can keep in registers.
    private const MethodImplOptions Apart = MethodImplOptions.NoInlining;

    private readonly DoubleDoubleLanes re = re;
    private readonly DoubleDoubleLanes im = im;

    public RealLanes Norm => High.Norm;

    public RealLanes Magnitude => High.Magnitude;

    public ExtendedLanes TimesI => new(-im, re);

    private ComplexLanes High => new(re.High, im.High);

    private ComplexLanes Low => new(re.Low, im.Low);

    public DoubleDoubleComplex this[int lane] => new(re[lane], im[lane]);

    public static implicit operator ExtendedLanes(DoubleDoubleComplex value) => new(value.Re, value.Im);

    public static implicit operator ExtendedLanes(double value) => new(new DoubleDouble(value, 0), default);

    public static ExtendedLanes operator -(ExtendedLanes x) => new(-x.re, -x.im);

    [MethodImpl(Apart)]
    public static ExtendedLanes operator +(ExtendedLanes x, ExtendedLanes y) => new(x.re + y.re, x.im + y.im);

    [MethodImpl(Apart)]
    public static ExtendedLanes operator -(ExtendedLanes x, ExtendedLanes y) => new(x.re + -y.re, x.im + -y.im);

    [MethodImpl(Apart)]
    public static ExtendedLanes operator *(ExtendedLanes x, ExtendedLanes y) =>
        new(Product(x.re, y.re) + Product(-x.im, y.im), Product(x.re, y.im) + Product(x.im, y.re));

    [MethodImpl(Apart)]
    public static ExtendedLanes operator *(double x, ExtendedLanes y) => new(Lanes.All(x) * y.re, Lanes.All(x) * y.im);

    public static ExtendedLanes operator /(ExtendedLanes x, ExtendedLanes y)
    {
        DoubleDoubleLanes scale = new DoubleDouble(1, 0) / (Product(y.re, y.re) + Product(y.im, y.im));
        return x * new ExtendedLanes(y.re * scale, -y.im * scale);
    }

    public static ExtendedLanes operator /(ExtendedLanes x, double y) =>
        new(x.re / new DoubleDouble(y, 0), x.im / new DoubleDouble(y, 0));

    public static ExtendedLanes Of(
        in DoubleDoubleComplex first,
        in DoubleDoubleComplex second,
        in DoubleDoubleComplex third,
        in DoubleDoubleComplex fourth) =>
        new(Gather(first.Re, second.Re, third.Re, fourth.Re), Gather(first.Im, second.Im, third.Im, fourth.Im));

    public static ExtendedLanes Load(ReadOnlySpan<DoubleDoubleComplex> values) =>
        Of(values[0], values[1], values[2], values[3]);

    [MethodImpl(Apart)]
    public static ExtendedLanes MultiplyAdd(ExtendedLanes x, ExtendedLanes y, ExtendedLanes z) => new(
        Sum(Product(x.re, y.re), z.re) + Product(-x.im, y.im), Sum(Product(x.re, y.im), z.im) + Product(x.im, y.re));

    public static ExtendedLanes EitherRoot(ExtendedLanes x)
    {
        // One Newton step doubles the digits of the root in doubles.
        ExtendedLanes root = Join(ComplexLanes.EitherRoot(x.High), default);
        return Select(Vector256.Equals(root.Norm, RealLanes.Zero), root, root + (x - root * root) / (2 * root));
    }

    public static ExtendedLanes Select(RealLanes held, ExtendedLanes x, ExtendedLanes y) =>
        Join(ComplexLanes.Select(held, x.High, y.High), ComplexLanes.Select(held, x.Low, y.Low));

    /// <remarks>The sums carry the exact errors of their products and additions (Ogita, Rump &amp; Oishi
    /// 2005).</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProducts(
        ReadOnlySpan<DoubleDoubleComplex> rows,
        int stride,
        ReadOnlySpan<ExtendedLanes> weights,
        Span<ExtendedLanes> sums)
    {
        for (int i = 0; i < sums.Length; i++)
        {
            ReadOnlySpan<DoubleDoubleComplex> row = rows.Slice(i * stride, weights.Length);
            DoubleDoubleLanes real = default, imaginary = default;

            // The small terms come last in a series, so this order keeps the low parts small.
            for (int n = weights.Length - 1; n >= 0; n--)
            {
                DoubleDoubleLanes a = row[n].Re, b = row[n].Im, x = weights[n].re, y = weights[n].im;
                real = Sum(real, Sum(Product(a, x), Product(-b, y)));
                imaginary = Sum(imaginary, Sum(Product(a, y), Product(b, x)));
            }

            sums[i] = new(sums[i].re + real, sums[i].im + imaginary);
        }
    }

    [MethodImpl(Apart)]
    public ExtendedLanes TimesReal(ExtendedLanes real) => new(re * real.re, im * real.re);

    public void Store(Span<DoubleDoubleComplex> values) =>
        (values[0], values[1], values[2], values[3]) = (this[0], this[1], this[2], this[3]);

    private static ExtendedLanes Join(ComplexLanes high, ComplexLanes low) =>
        new(new(high.Re, low.Re), new(high.Im, low.Im));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDoubleLanes Gather(in DoubleDouble a, in DoubleDouble b, in DoubleDouble c, in DoubleDouble d)
    {
        (RealLanes high, RealLanes low) = Lanes.Split(
            Vector128.LoadUnsafe(in a.High),
            Vector128.LoadUnsafe(in b.High),
            Vector128.LoadUnsafe(in c.High),
            Vector128.LoadUnsafe(in d.High));
        return new(high, low);
    }
}
