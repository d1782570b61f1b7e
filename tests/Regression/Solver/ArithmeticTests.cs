using System.Numerics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Tests.Regression;

public class ArithmeticTests
{
    [Test]
    public void Double_double_keeps_thirty_digits()
    {
        DoubleDoubleComplex z = DoubleDoubleComplex.From(new Complex(2, -3)) / 7;
        DoubleDoubleComplex root = DoubleDoubleComplex.Sqrt(z);
        using (Assert.EnterMultipleScope())
        {
            Assert.That((7 * z - DoubleDoubleComplex.From(new Complex(2, -3))).Magnitude, Is.LessThan(1e-30));
            Assert.That((root * root - z).Magnitude, Is.LessThan(1e-30));
            Assert.That((z / root - root).Magnitude, Is.LessThan(1e-30));
            Assert.That((z + 1e-25 - z).Magnitude, Is.EqualTo(1e-25).Within(1e-31));
        }
    }

    [TestCase(20)]
    [TestCase(39)]
    [TestCase(64)]
    public void A_Gauss_rule_is_exact_to_its_highest_even_degree(int order)
    {
        var rule = GaussRule<DoubleDoubleComplex>.OfOrder(order);
        DoubleDoubleComplex[] values = Array.ConvertAll(rule.Nodes, x => Powers.Of(x, 2 * order - 2));
        DoubleDoubleComplex exact = (DoubleDoubleComplex)2 / (2 * order - 1);
        Assert.That((Vectors.Dot(rule.Weights, values) - exact).Magnitude, Is.LessThan(1e-29));
    }

    // Fewer columns than a block of vectors, whole blocks, and a last block that overlaps.
    [Test]
    public void The_vector_kernels_sum_a_geometric_series_in_every_column([Values(3, 16, 19)] int columns)
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(GeometricSeriesError<DoubleComplex>(columns), Is.LessThan(1e-14));
            Assert.That(GeometricSeriesError<DoubleDoubleComplex>(columns), Is.LessThan(1e-29));
        }
    }

    private static double GeometricSeriesError<T>(int columns)
        where T : unmanaged, IScalar<T>
    {
        const int Rows = 120, Stride = 21;
        T x = T.From(new Complex(2, 1)) / 7;
        T[] ratios = [.. Enumerable.Range(0, Stride).Select(column => T.From(new Complex(column - 10, 6)) / 12)];
        T[] rows = [.. Enumerable.Range(0, Rows * Stride).Select(i => Powers.Of(ratios[i % Stride], i / Stride))];
        T[] weights = new T[Rows], sums = new T[columns];
        Powers.Fill<T>(weights, x);
        Vectors.SumRows<T>(rows, Stride, weights, sums);
        return sums.Select((sum, column) => (sum - 1 / (1 - x * ratios[column])).Magnitude).Max();
    }
}
