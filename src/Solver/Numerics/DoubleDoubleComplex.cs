namespace QnmVerify.Solver.Numerics;

/// <summary>A complex number of about 32 digits, for the cases where doubles do not reach the tolerance.</summary>
internal readonly struct DoubleDoubleComplex(DoubleDouble re, DoubleDouble im) : IScalar<DoubleDoubleComplex>
{
    private readonly DoubleDouble re = re;
    private readonly DoubleDouble im = im;

    public static double Epsilon => 4 * DoubleComplex.Epsilon * DoubleComplex.Epsilon;

    public static bool IsExtended => true;

    public double Norm => re.High * re.High + im.High * im.High;

    public double Magnitude => Math.Sqrt(Norm);

    public DoubleDoubleComplex Conjugate => new(re, -im);

    public DoubleDoubleComplex TimesI => new(-im, re);

    public static implicit operator DoubleDoubleComplex(double value) => new(new(value, 0), default);

    public static DoubleDoubleComplex operator -(DoubleDoubleComplex x) => new(-x.re, -x.im);

    public static DoubleDoubleComplex operator +(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        new(x.re + y.re, x.im + y.im);

    public static DoubleDoubleComplex operator -(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        new(x.re - y.re, x.im - y.im);

    public static DoubleDoubleComplex operator *(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        new(DoubleDouble.SumOfProducts(x.re, y.re, -x.im, y.im), DoubleDouble.SumOfProducts(x.re, y.im, x.im, y.re));

    public static DoubleDoubleComplex operator *(double x, DoubleDoubleComplex y) => new(x * y.re, x * y.im);

    public static DoubleDoubleComplex operator /(DoubleDoubleComplex x, DoubleDoubleComplex y)
    {
        DoubleDouble scale = new DoubleDouble(1, 0) / DoubleDouble.SumOfProducts(y.re, y.re, y.im, y.im);
        return x * new DoubleDoubleComplex(y.re * scale, -y.im * scale);
    }

    public static DoubleDoubleComplex operator /(DoubleDoubleComplex x, double y) =>
        new(x.re / new DoubleDouble(y, 0), x.im / new DoubleDouble(y, 0));

    public static DoubleDoubleComplex From(Complex value) => new(new(value.Real, 0), new(value.Imaginary, 0));

    public static DoubleDoubleComplex Sqrt(DoubleDoubleComplex x)
    {
        // One Newton step doubles the digits of the root in doubles.
        DoubleDoubleComplex root = From(Complex.Sqrt(x.ToComplex()));
        return root.Norm == 0 ? root : root + (x - root * root) / (2 * root);
    }

    public DoubleDoubleComplex TimesReal(DoubleDoubleComplex real) => new(re * real.re, im * real.re);

    public Complex ToComplex() => new(re.High + re.Low, im.High + im.Low);

    /// <summary>This number in the precision <typeparamref name="T"/>.</summary>
    public T Round<T>()
        where T : unmanaged, IScalar<T> =>
        T.From(new Complex(re.High, im.High)) + T.From(new Complex(re.Low, im.Low));
}
