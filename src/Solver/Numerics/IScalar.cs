namespace QnmVerify.Solver.Numerics;

/// <summary>
/// A complex number of some precision. The calculation is written once against this interface, and the runtime
/// compiles it separately for <see cref="DoubleComplex"/> and <see cref="DoubleDoubleComplex"/>.
/// </summary>
internal interface IScalar<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>The relative rounding error of one complex operation.</summary>
    static abstract double Epsilon { get; }

    /// <summary>Whether this is double-double, which pays for more terms and nodes.</summary>
    static abstract bool IsExtended { get; }

    /// <summary>|z|², to the precision of a double.</summary>
    double Norm { get; }

    /// <summary>|z|, to the precision of a double.</summary>
    double Magnitude { get; }

    T Conjugate { get; }

    T TimesI { get; }

    static abstract implicit operator T(double value);

    static abstract T operator -(T x);

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator *(double x, T y);

    static abstract T operator /(T x, T y);

    static abstract T operator /(T x, double y);

    /// <summary>Runs the work with the lanes of this precision.</summary>
    static abstract void InLanes<TWork>(ref TWork work)
        where TWork : ILaneWork<T>, allows ref struct;

    static abstract T From(Complex value);

    /// <summary>The principal square root.</summary>
    static abstract T Sqrt(T x);

    /// <summary>The product with a number that is known to be real, at half the cost.</summary>
    T TimesReal(T real);

    Complex ToComplex();
}
