namespace QnmVerify.Solver.Numerics;

/// <summary>A complex number of about 32 digits, for the cases where doubles do not reach the tolerance.</summary>
internal readonly struct DoubleDoubleComplex(DoubleDouble re, DoubleDouble im) : IScalar<DoubleDoubleComplex>
{
    public readonly DoubleDouble Re = re;
    public readonly DoubleDouble Im = im;

    public static double Epsilon => 4 * DoubleComplex.Epsilon * DoubleComplex.Epsilon;

    public static bool IsExtended => true;

    public double Norm => Re.High * Re.High + Im.High * Im.High;

    public double Magnitude => Math.Sqrt(Norm);

    public DoubleDoubleComplex Conjugate => new(Re, -Im);

    public DoubleDoubleComplex TimesI => new(-Im, Re);

    public static implicit operator DoubleDoubleComplex(double value) => new(new(value, 0), default);

    public static DoubleDoubleComplex operator -(DoubleDoubleComplex x) => new(-x.Re, -x.Im);

    public static DoubleDoubleComplex operator +(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        new(x.Re + y.Re, x.Im + y.Im);

    public static DoubleDoubleComplex operator -(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        new(x.Re - y.Re, x.Im - y.Im);

    public static DoubleDoubleComplex operator *(DoubleDoubleComplex x, DoubleDoubleComplex y) =>
        new(DoubleDouble.SumOfProducts(x.Re, y.Re, -x.Im, y.Im), DoubleDouble.SumOfProducts(x.Re, y.Im, x.Im, y.Re));

    public static DoubleDoubleComplex operator *(double x, DoubleDoubleComplex y) => new(x * y.Re, x * y.Im);

    public static DoubleDoubleComplex operator /(DoubleDoubleComplex x, DoubleDoubleComplex y)
    {
        DoubleDouble scale = new DoubleDouble(1, 0) / DoubleDouble.SumOfProducts(y.Re, y.Re, y.Im, y.Im);
        return x * new DoubleDoubleComplex(y.Re * scale, -y.Im * scale);
    }

    public static DoubleDoubleComplex operator /(DoubleDoubleComplex x, double y) =>
        new(x.Re / new DoubleDouble(y, 0), x.Im / new DoubleDouble(y, 0));

    public static void InLanes<TWork>(ref TWork work)
        where TWork : ILaneWork<DoubleDoubleComplex>, allows ref struct => work.Run<ExtendedLanes>();

    public static DoubleDoubleComplex From(Complex value) => new(new(value.Real, 0), new(value.Imaginary, 0));

    public static DoubleDoubleComplex Sqrt(DoubleDoubleComplex x)
    {
        // One Newton step doubles the digits of the root in doubles.
        DoubleDoubleComplex root = From(Complex.Sqrt(x.ToComplex()));
        return root.Norm == 0 ? root : root + (x - root * root) / (2 * root);
    }

    public DoubleDoubleComplex TimesReal(DoubleDoubleComplex real) => new(Re * real.Re, Im * real.Re);

    public Complex ToComplex() => new(Re.High + Re.Low, Im.High + Im.Low);

    /// <summary>This number in the precision <typeparamref name="T"/>.</summary>
    public T Round<T>()
        where T : unmanaged, IScalar<T> =>
        T.From(new Complex(Re.High, Im.High)) + T.From(new Complex(Re.Low, Im.Low));
}
