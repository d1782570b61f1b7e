namespace QnmVerify.Oracles.Reference;

/// <summary>A complex number of some precision, so that one piece of reference code serves both.</summary>
internal interface IComplex<T>
    where T : struct, IComplex<T>
{
    /// <summary>The relative error of one operation.</summary>
    static abstract double Epsilon { get; }

    /// <summary>|Re| + |Im|: the magnitude within a factor √2, with no root and no overflow.</summary>
    double Size { get; }

    static abstract implicit operator T(double value);

    static abstract implicit operator T(Complex value);

    static abstract T operator -(T x);

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator *(double x, T y);

    static abstract T operator /(T x, T y);

    static abstract T operator /(T x, double y);

    static abstract T Sqrt(T x);

    /// <summary>The principal value of x to the power y.</summary>
    static abstract T Pow(T x, T y);

    Complex ToComplex();
}
