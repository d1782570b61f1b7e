using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>
/// The polar parts of sY_lm for one s and m, from the lowest l upwards, normalised so that ∫Y² d(cosθ) = 1.
/// They obey cosθ·Y_l = Step_l·Y_{l+1} + Diagonal_l·Y_l + Step_{l−1}·Y_{l−1}.
/// </summary>
internal sealed class SphericalBasis<T>
    where T : unmanaged, IScalar<T>
{
    private readonly int s;
    private readonly int m;

    public SphericalBasis(int s, int m, int maxL)
    {
        (this.s, this.m, MinL) = (s, m, SphericalHarmonic.LowestL(s, m));
        int count = Math.Max(0, maxL - MinL + 1);
        (Step, Diagonal) = (new T[count], new T[count]);
        for (int i = 0; i < count; i++)
        {
            double l = MinL + i, next = (l + 1) * (l + 1);
            Step[i] = T.Sqrt((T)((next - m * m) * (next - s * s)) / ((2 * l + 1) * (2 * l + 3) * next));
            Diagonal[i] = l == 0 ? default : (T)(-m * s) / (l * (l + 1));
        }
    }

    public int MinL { get; }

    public T[] Step { get; }

    public T[] Diagonal { get; }

    /// <summary>Σ coefficients[i]·Y_{MinL+i} at each angle.</summary>
    public T[] Sum(ReadOnlySpan<T> coefficients, PolarAngles<T> angles)
    {
        int count = angles.Count;
        T[] sum = new T[count], previous = new T[count], current = Lowest(angles);
        for (int i = 0; i < coefficients.Length; i++)
        {
            T coefficient = coefficients[i], diagonal = Diagonal[i], inverseStep = 1 / Step[i];
            T stepBelow = i == 0 ? default : Step[i - 1];
            for (int j = 0; j < count; j++)
            {
                sum[j] += coefficient.TimesReal(current[j]);
                T next = (angles.Cos[j] - diagonal).TimesReal(current[j]) - previous[j].TimesReal(stepBelow);
                previous[j] = next.TimesReal(inverseStep);
            }

            (previous, current) = (current, previous);
        }

        return sum;
    }

    /// <summary>(−1)^s √(l + ½) d^l_{m,−s}(θ) at the lowest l, where Wigner's sum has a single term.</summary>
    private T[] Lowest(PolarAngles<T> angles)
    {
        int sinPower = Math.Abs(m + s), cosPower = Math.Abs(m - s);
        T square = MinL + 0.5;
        for (int k = 1; k <= sinPower; k++)
        {
            square = (cosPower + k) * square / k;
        }

        T factor = (s + Math.Max(0, m + s)) % 2 == 0 ? T.Sqrt(square) : -T.Sqrt(square);
        var values = new T[angles.Count];
        for (int j = 0; j < values.Length; j++)
        {
            values[j] = factor * Powers.Of(angles.SinHalf[j], sinPower) * Powers.Of(angles.CosHalf[j], cosPower);
        }

        return values;
    }
}
