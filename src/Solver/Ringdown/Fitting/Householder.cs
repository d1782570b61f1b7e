using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace QnmVerify.Solver.Ringdown;

/// <summary>
/// The R of a QR factorisation. Math.NET's is not used: it forms Q, which a fit never needs, runs on pool threads and
/// refuses a matrix that is wider than it is tall.
/// </summary>
internal static class Householder
{
    // A column whose square is smaller has decayed to nothing, and dividing by it would overflow.
    private const double Vanished = 1e-290;

    /// <summary>Turns columns of one length, in place, into an upper triangle with the same inner products.</summary>
    public static void Triangularise(double[][] columns)
    {
        for (int k = 0; k < Math.Min(columns.Length, columns[0].Length); k++)
        {
            Span<double> normal = columns[k].AsSpan(k);
            double square = Dot(normal, normal), diagonal = -Math.CopySign(Math.Sqrt(square), normal[0]);
            if (square > Vanished)
            {
                normal[0] -= diagonal;
                for (int j = k + 1; j < columns.Length; j++)
                {
                    Span<double> column = columns[j].AsSpan(k);
                    AddMultiple(column, Dot(normal, column) / (diagonal * normal[0]), normal);
                }
            }

            normal.Clear();
            normal[0] = diagonal;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ReadOnlySpan<Vector<double>> xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        ReadOnlySpan<Vector<double>> ys = MemoryMarshal.Cast<double, Vector<double>>(y);
        Vector<double> lanes = default;
        for (int i = 0; i < xs.Length; i++)
        {
            lanes += xs[i] * ys[i];
        }

        double sum = Vector.Sum(lanes);
        for (int i = xs.Length * Vector<double>.Count; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    public static double Norm(ReadOnlySpan<double> x) => Math.Sqrt(Dot(x, x));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(Span<double> sum, double factor, ReadOnlySpan<double> x)
    {
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(sum);
        ReadOnlySpan<Vector<double>> xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += factor * xs[i];
        }

        for (int i = sums.Length * Vector<double>.Count; i < sum.Length; i++)
        {
            sum[i] += factor * x[i];
        }
    }
}
