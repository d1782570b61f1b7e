using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Source;

/// <summary>
/// The moments ∫ shape/Γ̄^q d(cosθ) of one shape at a time, as power series in η = 2/(r + √(r² + a²)). They follow
/// from 1/Γ̄ = η·Σ U_n(cosθ)·(iaη/2)ⁿ and r = 1/η − a²η/4.
/// </summary>
internal sealed class MomentSeries<T>
    where T : unmanaged, IScalar<T>
{
    private readonly AngularShapes<T> shapes;
    private readonly int terms;
    private readonly T quarter;
    private readonly T[] halfIA;
    private readonly T[][] plain = new T[SourceLayout.MaxPower + 1][];
    private readonly T[][] timesR = new T[SourceLayout.MaxPower + 1][];
    private int known;

    public MomentSeries(AngularShapes<T> shapes, int terms)
    {
        (this.shapes, this.terms, quarter, halfIA) = (shapes, terms, 0.25 * shapes.A * (T)shapes.A, new T[terms]);
        Powers.Fill<T>(halfIA, ((T)(0.5 * shapes.A)).TimesI);
        for (int q = 0; q <= SourceLayout.MaxPower; q++)
        {
            (plain[q], timesR[q]) = (new T[terms + 1], new T[terms]);
        }
    }

    /// <summary>Turns to another shape.</summary>
    public void Load(int shape)
    {
        Span<T> first = plain[1].AsSpan(1);
        shapes.ChebyshevMoments(shape, first);
        (plain[0][0], known) = (first[0], 1);
        for (int n = 0; n < terms; n++)
        {
            first[n] *= halfIA[n];
        }

        MultiplyByR(1);
    }

    /// <summary>The series of the moment with this q, or of r times it.</summary>
    public ReadOnlySpan<T> Of(int power, bool isTimesR)
    {
        // 1/Γ̄^(q+1) is −(1/q)·d/dr of 1/Γ̄^q, and −d/dr is η²/(1 + a²η²/4)·d/dη.
        for (; known < power; known++)
        {
            (T[] current, T[] next, T inverse) = (plain[known], plain[known + 1], (T)1 / known);
            for (int n = known; n < terms; n++)
            {
                next[n + 1] = (n * current[n]).TimesReal(inverse) - next[n - 1].TimesReal(quarter);
            }

            MultiplyByR(known + 1);
        }

        return (isTimesR ? timesR : plain)[power].AsSpan(0, terms);
    }

    private void MultiplyByR(int power)
    {
        (T[] moment, T[] product) = (plain[power], timesR[power]);
        for (int n = 0; n < terms; n++)
        {
            product[n] = moment[n + 1] - (n > 0 ? moment[n - 1].TimesReal(quarter) : default);
        }
    }
}
