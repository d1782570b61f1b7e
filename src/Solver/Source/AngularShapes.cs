using System.Collections.Concurrent;
using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Reconstruction;

namespace QnmVerify.Solver.Source;

/// <summary>
/// The angular factors of the source, each times the child's harmonic, on the nodes of a Gauss rule in cosθ
/// (Eq. (70), eq:2nd_equation_with_angular_projection).
/// </summary>
internal sealed class AngularShapes<T>
    where T : unmanaged, IScalar<T>
{
    private static readonly ConcurrentDictionary<int, Grid> Grids = new();

    private readonly Grid grid;
    private readonly T[][] values;

    public AngularShapes(ParentMode<T> first, ParentMode<T> second, SpheroidalExpansion<T> child, int nodes)
    {
        (A, Layout) = (first.Hole.A, SourceLayout.For(first.Id == second.Id));
        grid = Grids.GetOrAdd(nodes, static count => new Grid(count));
        var one = new HarmonicLadders<T>(first.Harmonic, grid.Angles);
        HarmonicLadders<T> two = first.Id == second.Id ? one : new(second.Harmonic, grid.Angles);

        // Q is −2 times the scaled source, projected with no conjugate (Eq. (72), eq:angular_inner_product).
        T scale = -2 * SphericalHarmonic.AzimuthalNormalisation / Vectors.Dot(child.Coefficients, child.Coefficients);
        var target = new SampledRung<T>(child.Ladder(grid.Angles, 0)[0]);
        double relativeError = 2 * T.Epsilon + first.Harmonic.Error + second.Harmonic.Error + child.Error;
        (values, Errors) = (new T[Layout.Shapes.Length][], new double[Layout.Shapes.Length]);
        for (int i = 0; i < values.Length; i++)
        {
            SourceLayout.Shape shape = Layout.Shapes[i];
            (SampledRung<T> left, SampledRung<T> right) = (one[shape.First], two[shape.Second]);
            T factor = scale * Powers.Of(((T)A).TimesI, shape.Sine);
            T[] weights = grid.Weights[shape.Sine], shapeValues = values[i] = new T[nodes];
            double size = 0;
            for (int j = 0; j < nodes; j++)
            {
                // Γ at a node is Γ̄ at its reflection, so reversing a shape divides it by Γ.
                shapeValues[shape.OverGamma ? nodes - 1 - j : j] =
                    (factor * target.Values[j] * left.Values[j] * right.Values[j]).TimesReal(weights[j]);
                size += weights[j].Magnitude * target.Sizes[j] * left.Sizes[j] * right.Sizes[j];
            }

            Errors[i] = relativeError * factor.Magnitude * size;
        }
    }

    /// <summary>The spin.</summary>
    public double A { get; }

    public SourceLayout Layout { get; }

    /// <summary>An estimate of the error of each shape's integral against a function of size 1.</summary>
    public double[] Errors { get; }

    /// <summary>The integrals of a shape against the Chebyshev polynomials U₀, U₁, … of cosθ.</summary>
    public void ChebyshevMoments(int shape, Span<T> moments)
    {
        moments.Clear();
        Vectors.SumRows<T>(grid.Chebyshev, grid.Degrees, values[shape], moments);
    }

    /// <summary>What a Gauss rule gives for every channel.</summary>
    private sealed class Grid
    {
        public Grid(int count)
        {
            GaussRule<T> rule = GaussRule<T>.OfOrder(count);
            (Angles, Degrees) = (PolarAngles<T>.FromCosines(rule.Nodes), 2 * count + SourceLayout.MaxPower + 1);
            (Weights, Chebyshev) = ([rule.Weights, new T[count], new T[count]], new T[count * Degrees]);
            for (int j = 0; j < count; j++)
            {
                Weights[1][j] = Weights[0][j] * Angles.Sin[j];
                Weights[2][j] = Weights[1][j] * Angles.Sin[j];
                T previous = 0, current = 1;
                for (int n = 0; n < Degrees; n++)
                {
                    Chebyshev[j * Degrees + n] = current;
                    (previous, current) = (current, 2 * rule.Nodes[j] * current - previous);
                }
            }
        }

        public PolarAngles<T> Angles { get; }

        /// <summary>The rule's weights times 1, sinθ and sin²θ.</summary>
        public T[][] Weights { get; }

        /// <summary>Row j holds U_n at node j.</summary>
        public T[] Chebyshev { get; }

        public int Degrees { get; }
    }
}
