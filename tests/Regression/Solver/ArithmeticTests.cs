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

    // Fewer rows than a block of four, whole blocks, and some left over.
    [Test]
    public void The_matrix_kernels_sum_a_geometric_series_in_every_row_and_lane([Values(3, 16, 19)] int rows)
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(GeometricSeriesError<DoubleComplex, ComplexLanes>(rows), Is.LessThan(1e-14));
            Assert.That(GeometricSeriesError<DoubleDoubleComplex, ExtendedLanes>(rows), Is.LessThan(1e-29));
        }
    }

    [Test]
    public void Lanes_compute_what_four_scalars_do([Range(1, 5)] int seed)
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(LaneError<DoubleComplex, ComplexLanes>(new Random(seed)), Is.LessThan(1e-14));
            Assert.That(LaneError<DoubleDoubleComplex, ExtendedLanes>(new Random(seed)), Is.LessThan(1e-30));
        }
    }

    [Test]
    public void An_arena_keeps_its_blocks_apart_as_it_grows()
    {
        using var arena = Arena.Rent();
        var list = new BlockList<int>(arena, 1);
        Block<int>[] blocks = new Block<int>[300];
        for (int i = 0; i < blocks.Length; i++)
        {
            using var inner = Arena.Rent();
            (blocks[i] = arena.Take<int>(37 * i)).Span.Fill(i);
            inner.Take<int>(50 * i).Span.Fill(-1);
            list.Add(i);
        }

        using (Assert.EnterMultipleScope())
        {
            Assert.That(blocks.Where((block, i) => block.Span.ContainsAnyExcept(i)), Is.Empty);
            Assert.That(list.Span.ToArray(), Is.EqualTo(Enumerable.Range(0, blocks.Length)));
        }
    }

    private static double GeometricSeriesError<T, TLanes>(int count)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        const int Terms = 120, Stride = 123;
        T[] x = [.. Enumerable.Range(0, Lanes.Count).Select(lane => T.From(new Complex(2 - lane, 1)) / 7)];
        T[] ratios = [.. Enumerable.Range(0, count).Select(row => T.From(new Complex(row - 10, 6)) / 12)];
        T[] rows = [.. Enumerable.Range(0, count * Stride).Select(i => Powers.Of(ratios[i / Stride], i % Stride))];
        TLanes[] weights = new TLanes[Terms], sums = new TLanes[count];
        Powers.Fill<T, TLanes>(weights, TLanes.Load(x));
        TLanes.AddProducts(rows, Stride, weights, sums);
        return sums.Zip(ratios, (sum, q) => x.Select((z, i) => (sum[i] - 1 / (1 - z * q)).Magnitude).Max()).Max();
    }

    private static double LaneError<T, TLanes>(Random random)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        // One number in each quadrant. The division fills the low halves.
        T[] Draw() => [.. Enumerable.Range(0, Lanes.Count).Select(i => T.From(
            Complex.FromPolarCoordinates(2 + random.NextDouble(), (i + random.NextDouble()) * Math.PI / 2)) / 3)];
        (T[] x, T[] y, T[] stored, T real) = (Draw(), Draw(), new T[Lanes.Count], (T)1 / 3);
        (TLanes u, TLanes v) = (TLanes.Load(x), TLanes.Load(y));
        TLanes root = TLanes.EitherRoot(u);
        (TLanes Found, Func<T, T, T> Scalar)[] cases =
        [
            (u + v, (p, q) => p + q), (u - v, (p, q) => p - q), (u * v, (p, q) => p * q), (u / v, (p, q) => p / q),
            (-u.TimesI, (p, _) => -p.TimesI), (0.3 * u / 7, (p, _) => 0.3 * p / 7), (root * root, (p, _) => p),
            (TLanes.MultiplyAdd(u, v, u), (p, q) => p * q + p), (u.TimesReal(real), (p, _) => p * real),
        ];
        return cases.Max(c =>
        {
            c.Found.Store(stored);
            return stored.Select((found, lane) => (found - c.Scalar(x[lane], y[lane])).Magnitude).Max();
        });
    }
}
