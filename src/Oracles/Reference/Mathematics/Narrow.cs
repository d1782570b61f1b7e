namespace QnmVerify.Oracles.Reference;

/// <summary>A complex number in doubles, for the many evaluations that need few digits.</summary>
internal readonly struct Narrow(double re, double im) : IComplex<Narrow>
{
    private readonly double re = re;
    private readonly double im = im;

    public static double Epsilon => 1.1e-16;

    public double Size => Math.Abs(re) + Math.Abs(im);

    public static implicit operator Narrow(double value) => new(value, 0);

    public static implicit operator Narrow(Complex value) => new(value.Real, value.Imaginary);

    public static Narrow operator -(Narrow x) => new(-x.re, -x.im);

    public static Narrow operator +(Narrow x, Narrow y) => new(x.re + y.re, x.im + y.im);

    public static Narrow operator -(Narrow x, Narrow y) => new(x.re - y.re, x.im - y.im);

    public static Narrow operator *(Narrow x, Narrow y) =>
        new((x.re * y.re) - (x.im * y.im), (x.re * y.im) + (x.im * y.re));

    public static Narrow operator *(double x, Narrow y) => new(x * y.re, x * y.im);

    public static Narrow operator /(Narrow x, Narrow y) => x.ToComplex() / y.ToComplex();

    public static Narrow operator /(Narrow x, double y) => 1 / y * x;

    public static Narrow Sqrt(Narrow x) => Complex.Sqrt(x.ToComplex());

    public static Narrow Pow(Narrow x, Narrow y) => Complex.Exp(y.ToComplex() * Complex.Log(x.ToComplex()));

    public Complex ToComplex() => new(re, im);
}
