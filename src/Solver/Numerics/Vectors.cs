using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace QnmVerify.Solver.Numerics;

/// <summary>Sums over lists of complex numbers. No product takes a conjugate.</summary>
internal static class Vectors
{
    public static T Dot<T>(T[] x, T[] y)
        where T : unmanaged, IScalar<T>
    {
        T sum = default;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    /// <summary>Adds Σ weights[n]·(row n) to <paramref name="sum"/>. This is the hottest loop of a ratio.</summary>
    /// <param name="rows">The matrix, row by row.</param>
    /// <param name="stride">The length of a row, which may exceed that of the sum.</param>
    /// <param name="weights">The weight of each row.</param>
    /// <param name="sum">The running sum.</param>
    public static void SumRows<T>(ReadOnlySpan<T> rows, int stride, ReadOnlySpan<T> weights, Span<T> sum)
        where T : unmanaged, IScalar<T>
    {
        rows = rows[..((weights.Length - 1) * stride + sum.Length)];
        int column = 0;
        if (typeof(T) == typeof(DoubleComplex) && Vector128.IsHardwareAccelerated)
        {
            column = SumColumnBlocks(
                MemoryMarshal.Cast<T, double>(rows),
                2 * stride,
                MemoryMarshal.Cast<T, double>(weights),
                MemoryMarshal.Cast<T, double>(sum)) / 2;
        }
        else if (typeof(T) == typeof(DoubleDoubleComplex) && Vector256.IsHardwareAccelerated)
        {
            for (; column < sum.Length; column++)
            {
                sum[column] += Unsafe.BitCast<DoubleDoubleComplex, T>(SumExtendedColumn(
                    MemoryMarshal.Cast<T, Vector256<double>>(rows[column..]),
                    stride,
                    MemoryMarshal.Cast<T, Vector256<double>>(weights)));
            }
        }

        for (; column < sum.Length; column++)
        {
            T total = sum[column];
            for (int n = 0; n < weights.Length; n++)
            {
                total += weights[n] * rows[n * stride + column];
            }

            sum[column] = total;
        }
    }

    /// <summary>
    /// Sums four vectors of columns at a time, with the weights' real and imaginary parts apart, in eight chains that
    /// keep the multiply-add units busy. It is never precompiled, so that it rounds alike throughout a run.
    /// </summary>
    /// <returns>How many doubles of the sum are done: all, or none if they do not fill a block.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SumColumnBlocks(
        ReadOnlySpan<double> rows, int stride, ReadOnlySpan<double> weights, Span<double> sum)
    {
        int block = 4 * Vector<double>.Count, done = 0;
        Span<Vector<double>> totals = stackalloc Vector<double>[8];
        ReadOnlySpan<double> ofReal = MemoryMarshal.Cast<Vector<double>, double>(totals), ofImaginary = ofReal[block..];
        while (done < sum.Length && block <= sum.Length)
        {
            // The last block may overlap the one before, whose columns are not added again.
            int first = Math.Min(done, sum.Length - block);
            Vector<double> a0 = default, a1 = default, a2 = default, a3 = default;
            Vector<double> b0 = default, b1 = default, b2 = default, b3 = default;
            for (int n = 0, start = first; n + 1 < weights.Length; n += 2, start += stride)
            {
                ReadOnlySpan<Vector<double>> row = MemoryMarshal.Cast<double, Vector<double>>(rows.Slice(start, block));
                Vector<double> re = new(weights[n]), im = new(weights[n + 1]);
                (a0, b0) = (Vector.MultiplyAddEstimate(row[0], re, a0), Vector.MultiplyAddEstimate(row[0], im, b0));
                (a1, b1) = (Vector.MultiplyAddEstimate(row[1], re, a1), Vector.MultiplyAddEstimate(row[1], im, b1));
                (a2, b2) = (Vector.MultiplyAddEstimate(row[2], re, a2), Vector.MultiplyAddEstimate(row[2], im, b2));
                (a3, b3) = (Vector.MultiplyAddEstimate(row[3], re, a3), Vector.MultiplyAddEstimate(row[3], im, b3));
            }

            (totals[0], totals[1], totals[2], totals[3]) = (a0, a1, a2, a3);
            (totals[4], totals[5], totals[6], totals[7]) = (b0, b1, b2, b3);
            for (int i = done - first; i < block; i += 2, done += 2)
            {
                sum[done] += ofReal[i] - ofImaginary[i + 1];
                sum[done + 1] += ofReal[i + 1] + ofImaginary[i];
            }
        }

        return done;
    }

    /// <summary>
    /// A vector holds one double-double complex number. The four real products of a complex one are summed side by
    /// side, each with the exact errors of its products and additions (Ogita, Rump &amp; Oishi 2005).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static DoubleDoubleComplex SumExtendedColumn(
        ReadOnlySpan<Vector256<double>> rows, int stride, ReadOnlySpan<Vector256<double>> weights)
    {
        Vector256<double> high = default, low = default;

        // The small terms come last in a series, so this order keeps the low parts small.
        for (int n = weights.Length - 1; n >= 0; n--)
        {
            Vector256<double> x = rows[n * stride], w = weights[n];
            Vector256<double> xHigh = Vector256.Shuffle(x, Vector256.Create(0L, 0, 2, 2));
            Vector256<double> xLow = Vector256.Shuffle(x, Vector256.Create(1L, 1, 3, 3));
            Vector256<double> wHigh = Vector256.Shuffle(w, Vector256.Create(0L, 2, 0, 2));
            Vector256<double> wLow = Vector256.Shuffle(w, Vector256.Create(1L, 3, 1, 3));
            Vector256<double> product = xHigh * wHigh, total = high + product, part = total - high;
            Vector256<double> rest = Vector256.FusedMultiplyAdd(xHigh, wHigh, -product);
            rest = Vector256.FusedMultiplyAdd(xHigh, wLow, Vector256.FusedMultiplyAdd(xLow, wHigh, rest));
            (high, low) = (total, low + (high - (total - part) + (product - part) + rest));
        }

        return new(
            new DoubleDouble(high[0], low[0]) - new DoubleDouble(high[3], low[3]),
            new DoubleDouble(high[1], low[1]) + new DoubleDouble(high[2], low[2]));
    }
}
