using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>
/// The matrices of cosθ and cos²θ in the spherical basis of one s and m. They do not depend on the spin, so those
/// that modes need are kept: their square roots would take a third of a frequency's time.
/// </summary>
internal static class CosineMatrix<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxKeptS = 4;
    private const int MaxKeptM = 2 * ModeId.MaxL;

    // A row does not depend on how many follow it, so any thread may replace an array by another.
    private static readonly Row[]?[] Kept = new Row[]?[(2 * MaxKeptS + 1) * (2 * MaxKeptM + 1)];

    /// <summary>At least this many rows, from the lowest l upwards.</summary>
    public static Row[] Rows(int s, int m, int count)
    {
        if (Math.Abs(s) > MaxKeptS || Math.Abs(m) > MaxKeptM)
        {
            return Compute(s, m, count);
        }

        ref Row[]? slot = ref Kept[(m + MaxKeptM) * (2 * MaxKeptS + 1) + s + MaxKeptS];
        return slot is { } rows && rows.Length >= count ? rows : slot = Compute(s, m, count + 8);
    }

    private static Row[] Compute(int s, int m, int count)
    {
        var rows = new Row[count];
        double l = SphericalHarmonic.LowestL(s, m);
        (T below, T step, T diagonal) = (default, Step(l), Diagonal(l));
        for (int i = 0; i < count; i++, l++)
        {
            (T nextStep, T nextDiagonal) = (Step(l + 1), Diagonal(l + 1));
            rows[i] = new Row
            {
                Cos0 = diagonal,
                Cos1 = step,
                InverseCos1 = 1 / step,
                Square0 = diagonal * diagonal + step * step + below * below,
                Square1 = step * (diagonal + nextDiagonal),
                Square2 = step * nextStep,
                Raising = T.Sqrt((l - s) * (l + s + 1)),
                Lowering = T.Sqrt((l + s) * (l - s + 1)),
            };
            (below, step, diagonal) = (step, nextStep, nextDiagonal);
        }

        return rows;

        T Diagonal(double l) => l == 0 ? default : (T)(-m * s) / (l * (l + 1));

        T Step(double l)
        {
            double next = (l + 1) * (l + 1);
            return T.Sqrt((T)((next - m * m) * (next - s * s)) / ((2 * l + 1) * (2 * l + 3) * next));
        }
    }

    /// <summary>The entries of cosθ and of cos²θ on the diagonal and to its right. All are real.</summary>
    public struct Row
    {
        /// <summary>cosθ·Y_l = Cos1_l·Y_{l+1} + Cos0_l·Y_l + Cos1_{l−1}·Y_{l−1}.</summary>
        public T Cos0, Cos1, InverseCos1;

        public T Square0, Square1, Square2;

        /// <summary>The sizes of the factors with which ð and ð̄ change the spin weight.</summary>
        public T Raising, Lowering;
    }
}
