using System.Collections.Concurrent;

namespace QnmVerify.Solver;

/// <summary>
/// The source projected on the child's harmonic (eq:2nd_equation_with_angular_projection), as F = Q/(XΔ²).
/// All that depends on θ alone is computed once, so a radius costs a table of 1/Γ̄ and some dot products.
/// </summary>
internal sealed class Projection<T>
    where T : unmanaged, IScalar<T>
{
    private static readonly ConcurrentDictionary<int, PolarAngles<T>> GaussAngles = new();

    private readonly SourceLayout layout;
    private readonly int count;
    private readonly T[] offsets;
    private readonly T[][] shapes;
    private readonly double[] shapeErrors;

    public Projection(ParentMode<T> first, ParentMode<T> second, SpheroidalExpansion<T> child, int nodes)
    {
        (layout, count) = (SourceLayout.For(first.Id == second.Id), nodes);
        GaussRule<T> rule = GaussRule<T>.OfOrder(nodes);
        PolarAngles<T> angles = GaussAngles.GetOrAdd(
            nodes, static n => PolarAngles<T>.FromCosines(GaussRule<T>.OfOrder(n).Nodes));
        var one = new Ladders(first.Harmonic, angles);
        Ladders two = first.Id == second.Id ? one : new Ladders(second.Harmonic, angles);

        // Q is −2 times the scaled source, projected with no conjugate (eq:angular_inner_product).
        T scale = -2 * SphericalHarmonic.AzimuthalNormalisation / T.Dot(child.Coefficients, child.Coefficients);
        T iA = ((T)first.Hole.A).TimesI;
        T[] target = child.Ladder(angles, 0)[0];
        double[] targetSizes = Sizes(target);
        double relativeError = 2 * T.Epsilon + first.Harmonic.Error + second.Harmonic.Error + child.Error;
        offsets = Array.ConvertAll(angles.Cos, z => iA.TimesReal(z));
        (shapes, shapeErrors) = (new T[layout.Shapes.Length][], new double[layout.Shapes.Length]);
        for (int i = 0; i < shapes.Length; i++)
        {
            SourceLayout.Shape shape = layout.Shapes[i];
            ((T[] left, double[] leftSizes), (T[] right, double[] rightSizes)) = (one[shape.First], two[shape.Second]);
            T factor = scale * Powers.Of(iA, shape.Sine);
            shapes[i] = new T[nodes];
            for (int j = 0; j < nodes; j++)
            {
                T weight = rule.Weights[j].TimesReal(Powers.Of(angles.Sin[j], shape.Sine));

                // Γ at a node is Γ̄ at its reflection, so one table of powers serves both.
                shapes[i][shape.OverGamma ? nodes - 1 - j : j] = (factor * target[j] * left[j] * right[j]).TimesReal(weight);
                shapeErrors[i] += weight.Magnitude * targetSizes[j] * leftSizes[j] * rightSizes[j];
            }

            shapeErrors[i] *= relativeError * factor.Magnitude;
        }
    }

    /// <summary>The cost of one radius, in complex products.</summary>
    public int Cost => count * (layout.Moments.Length + layout.MaxPower);

    public void Evaluate(T r, in HertzJet<T> first, in HertzJet<T> second, ref SourceSample<T> sample)
    {
        Span<T> slots = stackalloc T[2 * layout.Moments.Length];
        Span<double> slotErrors = stackalloc double[slots.Length];
        Moments(r, slots, slotErrors);
        HertzJet.Entries<double> firstSizes = default, secondSizes = default;
        for (int k = 0; k <= HertzJet.Order; k++)
        {
            (firstSizes[k], secondSizes[k]) = (first.Values[k].Magnitude, second.Values[k].Magnitude);
        }

        for (int part = 0; part < layout.Parts.Length; part++)
        {
            T sum = default;
            double error = 0;
            foreach (SourceLayout.RadialPair pair in layout.Parts[part])
            {
                T factor = default;
                double factorError = 0;
                foreach (SourceLayout.Term term in pair.Terms)
                {
                    factor += term.Coefficient * slots[term.Slot];
                    factorError += Math.Abs(term.Coefficient) * slotErrors[term.Slot];
                }

                (int j, int k) = (pair.First, pair.Second);
                sum += factor * (first.Values[j] * second.Values[k]);
                error += factorError * firstSizes[j] * secondSizes[k]
                    + factor.Magnitude * (first.Errors[j] * secondSizes[k] + firstSizes[j] * second.Errors[k]);
            }

            (sample.Values[part], sample.Errors[part]) = (sum, error);
        }

        if (layout.Parts.Length < PartValues.Count)
        {
            (sample.Values[2], sample.Errors[2]) = (sample.Values[1], sample.Errors[1]);
        }
    }

    /// <summary>The scale of a harmonic's error at each node, which does not vanish where the harmonic does.</summary>
    private static double[] Sizes(T[] values)
    {
        double[] sizes = Array.ConvertAll(values, value => value.Magnitude);
        double floor = 0.05 * sizes.Max();
        return Array.ConvertAll(sizes, size => size + floor);
    }

    private void Moments(T r, Span<T> slots, Span<double> slotErrors)
    {
        Span<T> powers = stackalloc T[count * (layout.MaxPower + 1)];
        Span<double> sizes = stackalloc double[layout.MaxPower + 1];
        double largest = 0;
        for (int j = 0; j < count; j++)
        {
            (powers[j], powers[count + j]) = (1, 1 / (r - offsets[j]));
            largest = Math.Max(largest, powers[count + j].Norm);
        }

        (sizes[0], sizes[1]) = (1, Math.Sqrt(largest));
        for (int q = 2; q <= layout.MaxPower; q++)
        {
            sizes[q] = sizes[q - 1] * sizes[1];
            for (int j = 0; j < count; j++)
            {
                powers[q * count + j] = powers[(q - 1) * count + j] * powers[count + j];
            }
        }

        double rSize = r.Magnitude;
        for (int i = 0; i < layout.Moments.Length; i++)
        {
            (int shape, int power) = layout.Moments[i];
            T moment = T.Dot(shapes[shape], powers.Slice(power * count, count));
            double error = shapeErrors[shape] * sizes[power];
            (slots[2 * i], slots[2 * i + 1]) = (moment, r * moment);
            (slotErrors[2 * i], slotErrors[2 * i + 1]) = (error, rSize * error);
        }
    }

    /// <summary>A parent's harmonic with two steps up and two steps down, at the nodes.</summary>
    private sealed class Ladders(SpheroidalExpansion<T> harmonic, PolarAngles<T> angles)
    {
        private readonly (T[] Values, double[] Sizes)[] up = WithSizes(harmonic.Ladder(angles, 2));
        private readonly (T[] Values, double[] Sizes)[] down = WithSizes(harmonic.Ladder(angles, -2));

        public (T[] Values, double[] Sizes) this[HertzFactor factor] => factor switch
        {
            { Part: HertzPart.Mirror } => Reflected(-factor.Steps),
            { Steps: >= 0 } => up[factor.Steps],
            _ => down[-factor.Steps],
        };

        private static (T[], double[])[] WithSizes(T[][] rungs) => Array.ConvertAll(rungs, rung => (rung, Sizes(rung)));

        /// <summary>Reflection in the equator turns ℒ into −ℒ†, and reverses the nodes.</summary>
        private (T[], double[]) Reflected(int steps)
        {
            T[] values = Array.ConvertAll(up[steps].Values, value => steps % 2 == 0 ? value : -value);
            double[] sizes = [.. up[steps].Sizes];
            Array.Reverse(values);
            Array.Reverse(sizes);
            return (values, sizes);
        }
    }
}
