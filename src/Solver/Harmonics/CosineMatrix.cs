using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>
/// The matrices of cosθ and cos²θ in the spherical basis of one s and m. They do not depend on the spin, so those
/// that modes need are kept: their square roots would take a third of a frequency's time.
/// </summary>
internal static class CosineMatrix<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxKeptS = 2;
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
        var basis = new SphericalBasis<T>(s, m, SphericalHarmonic.LowestL(s, m) + count);
        ReadOnlySpan<T> step = basis.Step, diagonal = basis.Diagonal;
        var rows = new Row[count];
        for (int i = 0; i < count; i++)
        {
            rows[i] = new Row(
                diagonal[i],
                step[i],
                diagonal[i] * diagonal[i] + step[i] * step[i] + (i > 0 ? step[i - 1] * step[i - 1] : default),
                step[i] * (diagonal[i] + diagonal[i + 1]),
                step[i] * step[i + 1]);
        }

        return rows;
    }

    /// <summary>The entries of cosθ and of cos²θ on the diagonal and to its right. All are real.</summary>
    public readonly record struct Row(T Cos0, T Cos1, T Square0, T Square1, T Square2);
}
