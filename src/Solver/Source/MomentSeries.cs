using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Source;

/// <summary>
/// The moments ∫ shape/Γ̄^q d(cosθ) of one shape at a time, as power series in η = 2/(r + √(r² + a²)). They follow
/// from 1/Γ̄ = η·Σ U_n(cosθ)·(iaη/2)ⁿ and r = 1/η − a²η/4. For 1/Γ, a changes its sign.
/// </summary>
internal ref struct MomentSeries<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private const int Rows = SourceLayout.MaxPower + 1;

    private readonly SourceLayout layout;
    private readonly int terms;
    private readonly T quarter;

    // The powers of ia/2, then of −ia/2.
    private readonly Span<T> halfIA;

    // The integrals against U_n: for each four n, those of every shape.
    private readonly Span<TLanes> chebyshev;

    // Row q holds the coefficients of η⁻¹ to η^terms.
    private readonly Span<T> series;

    // Rows 2q and 2q + 1 hold what Of returns, if that bit of the mask is set.
    private readonly Span<TLanes> results;
    private int resultMask;
    private int knownPower;

    public MomentSeries(in AngularShapes<T, TLanes> shapes, int terms, Arena arena)
    {
        (layout, this.terms, quarter) = (shapes.Layout, terms, 0.25 * shapes.A * (T)shapes.A);
        halfIA = arena.TakeUninitialised<T>(2 * terms);
        Powers.Fill(halfIA[..terms], ((T)(0.5 * shapes.A)).TimesI);
        Powers.Fill(halfIA[terms..], ((T)(-0.5 * shapes.A)).TimesI);
        series = arena.Take<T>(Rows * (terms + 2));
        results = arena.TakeUninitialised<TLanes>(2 * Rows * terms / Lanes.Count);
        chebyshev = arena.Take<TLanes>(terms / Lanes.Count * layout.Shapes.Length);
        for (int n = 0; n < terms; n += Lanes.Count)
        {
            shapes.AddChebyshevMoments(n, ChebyshevMoments(n));
        }
    }

    /// <summary>Turns to another shape.</summary>
    public void Load(int shape)
    {
        Span<T> powers = halfIA[(layout.Shapes[shape].OverGamma ? terms : 0)..], first = Row(1)[2..];
        for (int n = 0; n < terms; n += Lanes.Count)
        {
            (ChebyshevMoments(n)[shape] * TLanes.Load(powers[n..])).Store(first[n..]);
        }

        (Row(0)[1], knownPower, resultMask) = (first[0], 1, 0);
    }

    /// <summary>The series of the moment with this q, or of r times it, four terms to an entry.</summary>
    public ReadOnlySpan<TLanes> Of(int power, bool isTimesR)
    {
        int index = 2 * power + (isTimesR ? 1 : 0), length = terms / Lanes.Count;
        Span<TLanes> result = results.Slice(index * length, length);
        if ((resultMask & (1 << index)) == 0)
        {
            resultMask |= 1 << index;
            Raise(power);
            Span<T> row = Row(power);
            for (int i = 0, n = 0; i < length; i++, n += Lanes.Count)
            {
                result[i] = isTimesR
                    ? TLanes.Load(row[(n + 2)..]) - TLanes.Load(row[n..]).TimesReal(quarter)
                    : TLanes.Load(row[(n + 1)..]);
            }
        }

        return result;
    }

    /// <summary>1/Γ̄^(q+1) is −(1/q)·d/dr of 1/Γ̄^q, and −d/dr is η²/(1 + a²η²/4)·d/dη.</summary>
    private void Raise(int power)
    {
        for (; knownPower < power; knownPower++)
        {
            Span<T> current = Row(knownPower)[1..], next = Row(knownPower + 1)[1..];
            T inverse = (T)1 / knownPower, factor = quarter, last = default, beforeLast = default;
            double order = knownPower;
            for (int n = knownPower; n + 1 < next.Length; n++, order++)
            {
                (beforeLast, last) = (last, (order * current[n]).TimesReal(inverse) - beforeLast.TimesReal(factor));
                next[n + 1] = last;
            }
        }
    }

    private readonly Span<T> Row(int power) => series.Slice(power * (terms + 2), terms + 2);

    private readonly Span<TLanes> ChebyshevMoments(int n) =>
        chebyshev.Slice(n / Lanes.Count * layout.Shapes.Length, layout.Shapes.Length);
}
