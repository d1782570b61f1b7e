using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Radial;

/// <summary>
/// A parent's <see cref="HertzJet{T}"/> on the horizon disc, from Leaver's series differentiated term by term.
/// The Teukolsky equation would divide by Δ at each order, and lose every digit at the horizon.
/// </summary>
internal readonly struct HorizonJets<T>
    where T : unmanaged, IScalar<T>
{
    // Row k holds the coefficients of g_k in powers of w.
    private readonly Block<T> series;
    private readonly Block<double> errors;
    private readonly double factorError;

    /// <param name="solution">The parent's radial function.</param>
    /// <param name="arena">The memory for the series, or null for the heap.</param>
    public HorizonJets(PathSolution<T> solution, Arena? arena = null)
    {
        arena ??= Arena.Heap;
        HorizonSeries<T> horizon = solution.Horizon;
        T rim = horizon.Rim, inverseGap = 1 / horizon.Equation.Hole.Gap, twoIOmega = 2 * horizon.Equation.Omega.TimesI;
        T scale = solution.HorizonFactor * inverseGap, inverseRim = 1 / rim;
        double inverseRimSize = inverseRim.Magnitude, gapSize = inverseGap.Magnitude, omegaSize = twoIOmega.Magnitude;
        (TermCount, factorError) = (horizon.Terms.Length, solution.HorizonError);
        (series, errors) = (arena.Take<T>(TermCount * (HertzJet.Order + 1)), arena.Take<double>(HertzJet.Order + 1));

        // y = (1 − x)u/2b.
        Span<T> terms = series.Span[..TermCount];
        Span<double> noise = arena.TakeUninitialised<double>(TermCount);
        (double scaleSize, double error) = (scale.Magnitude, 0);
        for (int n = 0; n < terms.Length; n++)
        {
            terms[n] = scale * (horizon.Terms[n] - (n > 0 ? rim * horizon.Terms[n - 1] : default));
            error += noise[n] = scaleSize * horizon.TermErrors[n] + T.Epsilon * terms[n].Magnitude;
        }

        errors[0] = error;
        for (int k = 1; k <= HertzJet.Order; k++)
        {
            // 𝒟₀† = 2iω + (1 − x)/2b · [(1 − x)∂x + 4iω]. The errors take the same steps, with their phases unknown.
            Span<T> old = terms;
            terms = series.Span.Slice(k * TermCount, Math.Max(0, old.Length - 1));
            T innerBelow = default;
            error = 0;
            for (int n = 0; n < terms.Length; n++)
            {
                T inner = (n + 1) * inverseRim * old[n + 1] + (2 * twoIOmega - n) * old[n];
                terms[n] = twoIOmega * old[n] + (inner - rim * innerBelow).TimesReal(inverseGap);
                innerBelow = inner;
                double above = gapSize * (n + 1) * inverseRimSize * noise[n + 1];
                double here = (omegaSize + gapSize * 2 * (n + omegaSize)) * noise[n];
                error += noise[n] = Math.Sqrt(above * above + here * here);
            }

            errors[k] = error;
        }
    }

    /// <summary>How many powers of w the series need.</summary>
    public int TermCount { get; }

    /// <summary>The jet at a point w, given that many of its powers.</summary>
    public void Evaluate(ReadOnlySpan<T> powers, ref HertzJet<T> jet)
    {
        for (int k = 0; k <= HertzJet.Order; k++)
        {
            jet.Values[k] = Vectors.Dot<T>(series.Span.Slice(k * TermCount, TermCount), powers);
            jet.Errors[k] = errors[k] + factorError * jet.Values[k].Magnitude;
        }
    }

    /// <summary>The jet at four roots of unity, given one period of their powers.</summary>
    public void Evaluate<TLanes>(ReadOnlySpan<TLanes> powers, ref HertzJet<T, TLanes> jet)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        jet.Values = default;
        for (int n = 0; n < TermCount; n += powers.Length)
        {
            ReadOnlySpan<TLanes> period = powers[..Math.Min(powers.Length, TermCount - n)];
            TLanes.AddProducts(series.Span[n..], TermCount, period, jet.Values);
        }

        for (int k = 0; k <= HertzJet.Order; k++)
        {
            jet.Sizes[k] = jet.Values[k].Magnitude;
            jet.Errors[k] = Lanes.All(errors[k]) + factorError * jet.Sizes[k];
        }
    }
}
