using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace QnmVerify.Solver;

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
            for (; column + 4 <= sum.Length; column += 4)
            {
                SumFourColumns(
                    MemoryMarshal.Cast<T, Vector128<double>>(rows[column..]),
                    stride,
                    MemoryMarshal.Cast<T, double>(weights),
                    MemoryMarshal.Cast<T, Vector128<double>>(sum.Slice(column, 4)));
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
    /// A vector holds one complex number. The weights' real and imaginary parts are summed apart, in eight chains
    /// that keep the multiply-add units busy. It is never precompiled, so that it rounds alike throughout a run.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumFourColumns(
        ReadOnlySpan<Vector128<double>> rows, int stride, ReadOnlySpan<double> weights, Span<Vector128<double>> sum)
    {
        Vector128<double> a0 = default, a1 = default, a2 = default, a3 = default;
        Vector128<double> b0 = default, b1 = default, b2 = default, b3 = default;
        for (int n = 0, start = 0; n + 1 < weights.Length; n += 2, start += stride)
        {
            ReadOnlySpan<Vector128<double>> row = rows.Slice(start, 4);
            Vector128<double> re = Vector128.Create(weights[n]), im = Vector128.Create(weights[n + 1]);
            (a0, b0) = (Vector128.MultiplyAddEstimate(row[0], re, a0), Vector128.MultiplyAddEstimate(row[0], im, b0));
            (a1, b1) = (Vector128.MultiplyAddEstimate(row[1], re, a1), Vector128.MultiplyAddEstimate(row[1], im, b1));
            (a2, b2) = (Vector128.MultiplyAddEstimate(row[2], re, a2), Vector128.MultiplyAddEstimate(row[2], im, b2));
            (a3, b3) = (Vector128.MultiplyAddEstimate(row[3], re, a3), Vector128.MultiplyAddEstimate(row[3], im, b3));
        }

        sum[0] += a0 + TimesI(b0);
        sum[1] += a1 + TimesI(b1);
        sum[2] += a2 + TimesI(b2);
        sum[3] += a3 + TimesI(b3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> TimesI(Vector128<double> z) => Vector128.Create(-z[1], z[0]);
}
