namespace QnmVerify.Solver.Numerics;

/// <summary>Sums over lists of complex numbers. No product takes a conjugate.</summary>
internal static class Vectors
{
    public static T Dot<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y)
        where T : unmanaged, IScalar<T>
    {
        T sum = default;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    /// <summary>Adds Σ weights[n]·(row n) to the sum, by <see cref="ILanes{TLanes, T}.AddProducts"/>.</summary>
    /// <param name="rows">The matrix, row by row.</param>
    /// <param name="stride">The length of a row, which may exceed that of the sum.</param>
    /// <param name="weights">The weight of each row.</param>
    /// <param name="sum">The running sum.</param>
    public static void SumRows<T>(ReadOnlySpan<T> rows, int stride, ReadOnlySpan<T> weights, Span<T> sum)
        where T : unmanaged, IScalar<T>
    {
        var work = new RowSum<T>(rows, stride, weights, sum);
        T.InLanes(ref work);
    }

    private readonly ref struct RowSum<T>(ReadOnlySpan<T> rows, int stride, ReadOnlySpan<T> weights, Span<T> sum)
        : ILaneWork<T>
        where T : unmanaged, IScalar<T>
    {
        private readonly ReadOnlySpan<T> rows = rows;
        private readonly ReadOnlySpan<T> weights = weights;
        private readonly Span<T> sum = sum;

        public void Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, T>
        {
            var column = new TLanes[weights.Length];
            for (int i = 0; i < sum.Length; i++)
            {
                for (int n = 0; n < column.Length; n++)
                {
                    column[n] = rows[n * stride + i];
                }

                TLanes total = sum[i];
                TLanes.AddProducts(weights, 0, column, new Span<TLanes>(ref total));
                sum[i] = total[0];
            }
        }
    }
}
