using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Radial;

/// <summary>
/// A parent's <see cref="HertzJet{T}"/> on the horizon disc, from Leaver's series differentiated term by term.
/// The Teukolsky equation would divide by Δ at each order, and lose every digit at the horizon.
/// </summary>
internal sealed class HorizonJets<T>
    where T : unmanaged, IScalar<T>
{
    private const int Width = HertzJet.Order + 2;

    // Row n holds the coefficient of wⁿ in each g_k. One spare column makes the rows whole vectors.
    private readonly T[] series;
    private readonly double[] errors = new double[HertzJet.Order + 1];
    private readonly double factorError;

    public HorizonJets(PathSolution<T> solution)
    {
        HorizonSeries<T> horizon = solution.Horizon;
        T rim = horizon.Rim, inverseGap = 1 / horizon.Equation.Hole.Gap, twoIOmega = 2 * horizon.Equation.Omega.TimesI;
        T scale = solution.HorizonFactor * inverseGap, inverseRim = 1 / rim;
        double rimSize = rim.Magnitude, gapSize = inverseGap.Magnitude, omegaSize = twoIOmega.Magnitude;
        int count = horizon.Terms.Length;
        (series, TermCount, factorError) = (new T[count * Width], count, solution.HorizonError);

        // y = (1 − x)u/2b.
        var terms = new T[count];
        var noise = new double[count];
        for (int n = 0; n < count; n++)
        {
            terms[n] = scale * (horizon.Terms[n] - (n > 0 ? rim * horizon.Terms[n - 1] : default));
            noise[n] = scale.Magnitude * horizon.TermErrors[n] + T.Epsilon * terms[n].Magnitude;
        }

        for (int k = 0; ; k++)
        {
            for (int n = 0; n < terms.Length; n++)
            {
                series[n * Width + k] = terms[n];
                errors[k] += noise[n];
            }

            if (k == HertzJet.Order)
            {
                return;
            }

            // 𝒟₀† = 2iω + (1 − x)/2b · [(1 − x)∂x + 4iω]. The errors take the same steps, with their phases unknown.
            (T[] old, double[] oldNoise) = (terms, noise);
            (terms, noise) = (new T[old.Length - 1], new double[old.Length - 1]);
            T innerBelow = default;
            for (int n = 0; n < terms.Length; n++)
            {
                T inner = (n + 1) * inverseRim * old[n + 1] + (2 * twoIOmega - n) * old[n];
                terms[n] = twoIOmega * old[n] + (inner - rim * innerBelow).TimesReal(inverseGap);
                innerBelow = inner;
                double above = gapSize * (n + 1) / rimSize * oldNoise[n + 1];
                double here = (omegaSize + gapSize * 2 * (n + omegaSize)) * oldNoise[n];
                noise[n] = Math.Sqrt(above * above + here * here);
            }
        }
    }

    /// <summary>How many powers of w the series need.</summary>
    public int TermCount { get; }

    /// <summary>The jet at a point w, given its powers: all of them, or one period if w is a root of unity.</summary>
    public void Evaluate(ReadOnlySpan<T> powers, ref HertzJet<T> jet)
    {
        Span<T> values = stackalloc T[Width];
        for (int n = 0; n < TermCount; n += powers.Length)
        {
            Vectors.SumRows(series.AsSpan(n * Width), Width, powers[..Math.Min(powers.Length, TermCount - n)], values);
        }

        for (int k = 0; k <= HertzJet.Order; k++)
        {
            jet.Values[k] = values[k];
            jet.Errors[k] = errors[k] + factorError * jet.Values[k].Magnitude;
        }
    }
}
