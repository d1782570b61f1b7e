using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>
/// The polar parts of sY_lm for one s and m, from the lowest l upwards, normalised so that ∫Y² d(cosθ) = 1. They follow
/// from the lowest by the three-term recurrence that <see cref="CosineMatrix{T}"/> holds.
/// </summary>
internal static class SphericalBasis<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    /// <summary>Writes Σ coefficients[i]·Y_{lowest l + i} at each angle.</summary>
    public static void Sum(int s, int m, ReadOnlySpan<T> coefficients, PolarAngles<T> angles, Span<T> sums, Arena arena)
    {
        ReadOnlySpan<CosineMatrix<T>.Row> rows = CosineMatrix<T>.Rows(s, m, coefficients.Length);
        Span<Recurrence> states = arena.TakeUninitialised<Recurrence>(angles.Count / Lanes.Count);
        Start(s, m, angles, states);
        for (int i = 0; i < coefficients.Length; i++)
        {
            TLanes coefficient = coefficients[i], diagonal = rows[i].Cos0, inverseStep = rows[i].InverseCos1;
            TLanes stepBelow = i == 0 ? default : rows[i - 1].Cos1;
            foreach (ref Recurrence y in states)
            {
                y.Sum += coefficient.TimesReal(y.Current);
                TLanes next = (y.Cos - diagonal).TimesReal(y.Current) - y.Previous.TimesReal(stepBelow);
                (y.Previous, y.Current) = (y.Current, next.TimesReal(inverseStep));
            }
        }

        for (int j = 0; j < states.Length; j++)
        {
            states[j].Sum.Store(sums[(j * Lanes.Count)..]);
        }
    }

    /// <summary>(−1)^s √(l + ½) d^l_{m,−s}(θ) at the lowest l, where Wigner's sum has a single term.</summary>
    private static void Start(int s, int m, PolarAngles<T> angles, Span<Recurrence> states)
    {
        int sinPower = Math.Abs(m + s), cosPower = Math.Abs(m - s);
        T square = SphericalHarmonic.LowestL(s, m) + 0.5;
        for (int k = 1; k <= sinPower; k++)
        {
            square = (cosPower + k) * square / k;
        }

        TLanes factor = (s + Math.Max(0, m + s)) % 2 == 0 ? T.Sqrt(square) : -T.Sqrt(square);
        for (int j = 0; j < angles.Count; j += Lanes.Count)
        {
            TLanes lowest = factor.TimesReal(Power(TLanes.Load(angles.SinHalf.AsSpan(j)), sinPower))
                .TimesReal(Power(TLanes.Load(angles.CosHalf.AsSpan(j)), cosPower));
            states[j / Lanes.Count] = new Recurrence { Cos = TLanes.Load(angles.Cos.AsSpan(j)), Current = lowest };
        }
    }

    private static TLanes Power(TLanes real, int exponent)
    {
        TLanes result = 1;
        for (; exponent > 0; exponent >>= 1, real = real.TimesReal(real))
        {
            result = exponent % 2 == 1 ? result.TimesReal(real) : result;
        }

        return result;
    }

    private struct Recurrence
    {
        public TLanes Cos;
        public TLanes Previous;
        public TLanes Current;
        public TLanes Sum;
    }
}
