namespace QnmVerify.Oracles.Reference;

/// <summary>A complex number of some precision, so that the reference ratio is written once for both.</summary>
internal interface IComplexNumber<T>
    where T : struct, IComplexNumber<T>
{
    /// <summary>The relative error to which series and quadratures are taken in this type.</summary>
    static abstract double Precision { get; }

    /// <summary>The nearest complex double.</summary>
    Complex Value { get; }

    /// <summary>|re| + |im|, a cheap stand-in for the magnitude.</summary>
    double Size { get; }

    static abstract implicit operator T(double x);

    static abstract implicit operator T(Complex x);

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator *(double x, T y);

    static abstract T operator /(T x, T y);
}

/// <summary>A complex double.</summary>
internal readonly record struct NarrowComplex(double Re, double Im) : IComplexNumber<NarrowComplex>
{
    public static double Precision => 2e-16;

    public Complex Value => new(Re, Im);

    public double Size => Math.Abs(Re) + Math.Abs(Im);

    public static implicit operator NarrowComplex(double x) => new(x, 0);

    public static implicit operator NarrowComplex(Complex x) => new(x.Real, x.Imaginary);

    public static NarrowComplex operator +(NarrowComplex x, NarrowComplex y) => new(x.Re + y.Re, x.Im + y.Im);

    public static NarrowComplex operator -(NarrowComplex x, NarrowComplex y) => new(x.Re - y.Re, x.Im - y.Im);

    public static NarrowComplex operator *(NarrowComplex x, NarrowComplex y) =>
        new((x.Re * y.Re) - (x.Im * y.Im), (x.Re * y.Im) + (x.Im * y.Re));

    public static NarrowComplex operator *(double x, NarrowComplex y) => new(x * y.Re, x * y.Im);

    public static NarrowComplex operator /(NarrowComplex x, NarrowComplex y) => x.Value / y.Value;
}
