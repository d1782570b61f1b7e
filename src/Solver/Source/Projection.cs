using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver.Source;

/// <summary>
/// The source projected on the child's harmonic, as F = Q/(XΔ²) = Σ W_jk(r)·g_j·g_k. The source does not separate,
/// but each W is a power series in η = 2/(r + √(r² + a²)) (see <see cref="MomentSeries{T, TLanes}"/>). So θ is
/// integrated once, and a radius costs one short matrix product.
/// </summary>
internal sealed class Projection<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    private const int Poles = SourceLayout.MaxPower + 1;

    private readonly SourceLayout layout;
    private readonly double a;
    private readonly int terms;
    private readonly int width;

    // One row for each W, with its coefficients of ηⁿ.
    private readonly Block<T> series;

    // For each W, its error as a polynomial in the size of 1/Γ̄.
    private readonly Block<double> errors;

    /// <param name="shapes">The angular factors.</param>
    /// <param name="degree">The highest degree in cosθ to keep of the poles.</param>
    /// <param name="arena">The memory for the projection.</param>
    /// <param name="scratch">The memory for making it.</param>
    public Projection(in AngularShapes<T, TLanes> shapes, int degree, Arena arena, Arena scratch)
    {
        (layout, a) = (shapes.Layout, shapes.A);
        (terms, width) = ((degree + Poles) / 4 * 4, (layout.Pairs.Length + 3) / 4 * 4);
        (series, errors) = (arena.Take<T>(terms * width), arena.Take<double>(width * Poles));
        var moments = new MomentSeries<T, TLanes>(shapes, terms, scratch);
        Span<TLanes> sums = MemoryMarshal.Cast<T, TLanes>(series.Span);
        for (int shape = 0; shape < layout.Shapes.Length; shape++)
        {
            moments.Load(shape);
            foreach (SourceLayout.Term term in layout.Terms[shape])
            {
                ReadOnlySpan<TLanes> moment = moments.Of(term.Power, term.TimesR);
                Span<TLanes> sum = sums.Slice(term.Pair * moment.Length, moment.Length);
                (int lowest, double coefficient) = (term.Power - (term.TimesR ? 1 : 0), term.Coefficient);
                for (int i = 0; i < moment.Length; i++)
                {
                    sum[i] += coefficient * moment[i];
                }

                errors[term.Pair * Poles + lowest] += Math.Abs(coefficient) * shapes.Errors[shape];
            }
        }

        for (int i = 0; i < sums.Length; i++)
        {
            TLanes four = sums[i];
            four.Store(series.Span[(i * Lanes.Count)..]);
        }
    }

    /// <summary>The cost of a typical radius, in complex products.</summary>
    public int Cost => width * (terms / 2 + 8);

    /// <summary>The length of the work space that <see cref="Evaluate"/> needs.</summary>
    public int WorkLength => terms + width;

    /// <summary>F at four radii, and the absolute error of each part.</summary>
    public void Evaluate(
        TLanes r,
        in HertzJet<T, TLanes> first,
        in HertzJet<T, TLanes> second,
        Span<TLanes> work,
        ref PartValues<TLanes> values,
        ref PartValues<RealLanes> valueErrors)
    {
        Span<TLanes> factors = work[..width];
        RealLanes pole = Factors(r, work[width..], factors), rTimesPole = Lanes.Max(RealLanes.One, r.Magnitude * pole);
        ReadOnlySpan<SourceLayout.RadialPair> pairs = layout.Pairs;
        ReadOnlySpan<double> allErrors = errors.Span;
        for (int part = 0, column = 0; part < layout.PartEnds.Length; part++)
        {
            TLanes sum = default;
            RealLanes angularError = default, radialError = default;
            for (int end = layout.PartEnds[part]; column < end; column++)
            {
                (int j, int k) = pairs[column];
                TLanes factor = factors[column];
                sum += factor * (first.Values[j] * second.Values[k]);
                RealLanes one = first.Sizes[j], two = second.Sizes[k];
                angularError += one * two * Lanes.Polynomial8(allErrors.Slice(column * Poles, Poles), pole);
                radialError += factor.Magnitude * (first.Errors[j] * two + one * second.Errors[k]);
            }

            (values[part], valueErrors[part]) = (sum, rTimesPole * angularError + radialError);
        }

        if (layout.PartEnds.Length < Parts.Count)
        {
            (values[2], valueErrors[2]) = (values[1], valueErrors[1]);
        }
    }

    /// <summary>Computes each W, and returns the largest size of 1/Γ̄ over θ.</summary>
    private RealLanes Factors(TLanes r, Span<TLanes> powers, Span<TLanes> factors)
    {
        TLanes root = TLanes.EitherRoot(r * r + a * (T)a), plus = r + root, minus = r - root;
        TLanes eta = 2 / TLanes.Select(Vector256.GreaterThanOrEqual(plus.Norm, minus.Norm), plus, minus);
        RealLanes etaSize = eta.Magnitude, ratio = 0.5 * Math.Abs(a) * etaSize;
        powers = powers[..Math.Min(terms, AngularResolution.PoleDegree<T>(Lanes.Largest(ratio)) + Poles)];
        Powers.Fill<T, TLanes>(powers, eta);
        factors.Clear();
        TLanes.AddProducts(series, terms, powers, factors);
        return etaSize / (RealLanes.One - ratio);
    }
}
