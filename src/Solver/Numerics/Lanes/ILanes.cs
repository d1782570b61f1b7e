namespace QnmVerify.Solver.Numerics;

/// <summary>
/// Four complex numbers of the precision <typeparamref name="T"/>, which go through a formula side by side: four
/// nodes of a rule, or four Taylor steps. Their sizes and errors are <c>RealLanes</c>, four doubles.
/// </summary>
internal interface ILanes<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IScalar<T>
{
    /// <inheritdoc cref="IScalar{T}.Norm"/>
    RealLanes Norm { get; }

    /// <inheritdoc cref="IScalar{T}.Magnitude"/>
    RealLanes Magnitude { get; }

    TLanes TimesI { get; }

    T this[int lane] { get; }

    static abstract implicit operator TLanes(T value);

    static abstract implicit operator TLanes(double value);

    static abstract TLanes operator -(TLanes x);

    static abstract TLanes operator +(TLanes x, TLanes y);

    static abstract TLanes operator -(TLanes x, TLanes y);

    static abstract TLanes operator *(TLanes x, TLanes y);

    static abstract TLanes operator *(double x, TLanes y);

    static abstract TLanes operator /(TLanes x, TLanes y);

    static abstract TLanes operator /(TLanes x, double y);

    static abstract TLanes Of(in T first, in T second, in T third, in T fourth);

    /// <summary>The first four values.</summary>
    static abstract TLanes Load(ReadOnlySpan<T> values);

    /// <summary>x·y + z.</summary>
    static abstract TLanes MultiplyAdd(TLanes x, TLanes y, TLanes z);

    /// <summary>One of the two square roots.</summary>
    static abstract TLanes EitherRoot(TLanes x);

    /// <summary>x in the lanes where a comparison held, and y in the others.</summary>
    static abstract TLanes Select(RealLanes held, TLanes x, TLanes y);

    /// <summary>Adds Σ rows[i·stride + n]·weights[n] to each sums[i]. This is the hottest loop of a ratio.</summary>
    static abstract void AddProducts(ReadOnlySpan<T> rows, int stride, ReadOnlySpan<TLanes> weights, Span<TLanes> sums);

    /// <inheritdoc cref="IScalar{T}.TimesReal"/>
    TLanes TimesReal(TLanes real);

    /// <summary>Writes the first four values.</summary>
    void Store(Span<T> values);
}
