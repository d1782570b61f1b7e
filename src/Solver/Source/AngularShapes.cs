using System.Runtime.Intrinsics;
using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Reconstruction;

namespace QnmVerify.Solver.Source;

/// <summary>
/// The angular factors of the source, each times the child's harmonic, on the nodes of a Gauss rule in cosθ
/// (Eq. (70), eq:2nd_equation_with_angular_projection).
/// </summary>
internal readonly ref struct AngularShapes<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private readonly AngularGrid<T, TLanes> grid;

    // One row for each shape.
    private readonly Span<T> values;

    public AngularShapes(
        ParentMode<T> first, ParentMode<T> second, SpheroidalExpansion<T> child, int nodes, Arena arena)
    {
        (A, Layout, grid) = (first.Hole.A, SourceLayout.For(first.Id == second.Id), AngularGrid<T, TLanes>.Of(nodes));
        var one = new HarmonicLadders<T, TLanes>(first.Harmonic, grid.Angles, arena);
        HarmonicLadders<T, TLanes> two = first.Id == second.Id ? one : new(second.Harmonic, grid.Angles, arena);
        Span<T> target = arena.TakeUninitialised<T>(nodes);
        child.Ladder<TLanes>(grid.Angles, 0, target, arena);
        Span<double> targetSizes = arena.TakeUninitialised<double>(nodes);
        HarmonicLadders<T, TLanes>.Measure(target, targetSizes);

        // Q is −2 times the scaled source, projected with no conjugate (Eq. (72), eq:angular_inner_product).
        T norm = Vectors.Dot<T>(child.Coefficients, child.Coefficients);
        T scale = -2 * SphericalHarmonic.AzimuthalNormalisation / norm;
        double relativeError = 2 * T.Epsilon + first.Harmonic.Error + second.Harmonic.Error + child.Error;
        values = arena.TakeUninitialised<T>(Layout.Shapes.Length * nodes);
        Errors = arena.TakeUninitialised<double>(Layout.Shapes.Length);
        for (int i = 0; i < Layout.Shapes.Length; i++)
        {
            SourceLayout.Shape shape = Layout.Shapes[i];
            ReadOnlySpan<T> left = one.Values(shape.First), right = two.Values(shape.Second);
            ReadOnlySpan<double> leftSizes = one.Sizes(shape.First), rightSizes = two.Sizes(shape.Second);
            T factor = scale * Powers.Of(((T)A).TimesI, shape.Sine);
            RealLanes size = default;
            for (int j = 0; j < nodes; j += Lanes.Count)
            {
                TLanes weight = TLanes.Load(grid.Weights[shape.Sine].AsSpan(j));
                TLanes product = factor * TLanes.Load(target[j..]) * TLanes.Load(left[j..]) * TLanes.Load(right[j..]);
                product.TimesReal(weight).Store(values[(i * nodes + j)..]);
                size += weight.Magnitude * Vector256.Create<double>(targetSizes[j..])
                    * Vector256.Create(leftSizes[j..]) * Vector256.Create(rightSizes[j..]);
            }

            Errors[i] = relativeError * factor.Magnitude * Lanes.Sum(size);
        }
    }

    /// <summary>The spin.</summary>
    public double A { get; }

    public SourceLayout Layout { get; }

    /// <summary>An estimate of the error of each shape's integral against a function of size 1.</summary>
    public Span<double> Errors { get; }

    /// <summary>Adds each shape's integrals against the Chebyshev polynomials U_n to U_{n+3} of cosθ.</summary>
    public void AddChebyshevMoments(int n, Span<TLanes> moments) =>
        TLanes.AddProducts(values, grid.Angles.Count, grid.Chebyshev(n), moments);
}
