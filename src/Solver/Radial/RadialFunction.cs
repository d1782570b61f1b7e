using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver;

/// <summary>
/// A mode's radial function in the complex plane, cut along the real axis to the left of r₋ (eq:leaver_method_s).
/// </summary>
public sealed class RadialFunction
{
    private const double WantedError = 1e-12;
    private const double WorstHertzError = 1e-4;
    private const double MaxRadius = 1e12;

    private readonly QuasinormalMode mode;
    private readonly int spinWeight;
    private readonly KerrHole<DoubleDoubleComplex> hole;
    private MatchedSolution? matched;

    internal RadialFunction(QuasinormalMode mode, int spinWeight) =>
        (this.mode, this.spinWeight, hole) = (mode, spinWeight, new(mode.Spin.Value));

    private double Outer => hole.Outer.Magnitude;

    private double Gap => hole.Gap.Magnitude;

    /// <summary>The function at one radius.</summary>
    /// <param name="r">The radius.</param>
    /// <exception cref="OutsideDomainException">The radius is not finite, or lies on the cut.</exception>
    /// <exception cref="ConvergenceException">Cancellation leaves no digit at this radius.</exception>
    public RadialPoint At(Complex r) => Along([r])[0];

    /// <summary>The function at each point of a contour, at a small part of the cost of separate calls.</summary>
    /// <param name="points">The radii, best ordered from the horizon outwards.</param>
    /// <exception cref="OutsideDomainException">A radius is not finite, or lies on the cut.</exception>
    /// <exception cref="ConvergenceException">Cancellation along the contour leaves no digit.</exception>
    public IReadOnlyList<RadialPoint> Along(IReadOnlyList<Complex> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        Complex[] offsets = [.. points.Select(Offset)];
        var results = new RadialPoint[points.Count];
        double seriesRadius = Series(mode.InDoubles).Radius;
        for (int start = 0; start < points.Count;)
        {
            var run = new ContourRun(offsets.AsSpan(start), Gap, mode.Omega, seriesRadius);
            if (!TryFill(mode.InDoubles, run, points, start, results))
            {
                TryFill(mode.InDoubleDoubles, run, points, start, results);
            }

            start += run.Distances.Count;
        }

        for (int i = 0; i < results.Length; i++)
        {
            results[i] = results[i] is { ReducedError: <= WantedError } ? results[i] : Mend(points[i], results[i]);
        }

        return results;
    }

    private Complex Offset(Complex r) => r.Magnitude < MaxRadius && (r.Imaginary != 0 || r.Real - Outer > -Gap)
        ? r - Outer
        : throw OutsideDomainException.Because(
            $"The radius must be finite and off the real axis to the left of the inner horizon, but it is {r}.");

    /// <summary>The large-r series, fit for the direction in which its terms cancel most.</summary>
    private AsymptoticSeries<T> Series<T>(ParentMode<T> parent)
        where T : unmanaged, IScalar<T> => new(
            new ReducedEquation<T>(parent.Equation(spinWeight)),
            -Complex.ImaginaryOne * mode.Omega.Magnitude / mode.Omega);

    /// <summary>Computes the points of a run, and tells whether this precision was enough.</summary>
    private bool TryFill<T>(
        ParentMode<T> parent, ContourRun run, IReadOnlyList<Complex> points, int start, RadialPoint[] results)
        where T : unmanaged, IScalar<T>
    {
        RadialEquation<T> equation = parent.Equation(spinWeight);
        using var arena = Arena.Rent();
        PathSolution<T> solution;
        try
        {
            solution = ModeSolution.Along(equation, run.Path, 0, arena);
        }
        catch (ConvergenceException)
        {
            // The path takes too many steps. The points are left to the other precision, or to be mended.
            return false;
        }

        var disc = new HorizonJets<T>(solution, arena);
        var powers = new T[disc.TermCount];
        AsymptoticSeries<T>? series = null;
        HertzJet<T> jet = default;
        double uncertainty = equation.Uncertainty;
        bool accurate = true;
        for (int i = 0; i < run.Distances.Count; i++)
        {
            // A point that was far enough for the series in doubles has all the digits that the result can hold.
            if (run.Distances[i] == ContourRun.FarAway && results[start + i]?.ReducedError <= WantedError)
            {
                continue;
            }

            T z = ExactOffset<T>(points[start + i]), rho = z + parent.Hole.Gap;
            RadialValue<T> value;
            if (run.Distances[i] == ContourRun.OnDisc)
            {
                Powers.Fill<T>(powers, z / (rho * solution.Horizon.Rim));
                disc.Evaluate(powers, ref jet);
                T slope = jet.Values[1] - 2 * equation.Omega.TimesI * (1 + 2 / rho) * jet.Values[0];
                value = new(jet.Values[0], slope, 1 / Gap, 0, 0);
                value = value with { FactorError = (jet.Errors[0] + Gap * jet.Errors[1]) / value.Size };
            }
            else
            {
                value = run.Distances[i] == ContourRun.FarAway
                    ? (series ??= Series(parent)).At(z)
                    : solution.At(z, run.Distances[i]);
                jet.Set(equation, uncertainty, z, value);
            }

            accurate &= value.RelativeError <= WantedError && IsAccurate(jet, 100 * WantedError);
            results[start + i] = Point(equation, points[start + i], z, value, jet);
        }

        return accurate;
    }

    private bool IsAccurate<T>(in HertzJet<T> jet, double error)
        where T : unmanaged, IScalar<T> => spinWeight != 2 || jet.Errors[HertzJet.Order]
            <= error * (jet.Values[HertzJet.Order].Magnitude + jet.Values[HertzJet.Order - 1].Magnitude);

    /// <summary>The better of a point as it was found, if at all, and as the matched solution gives it.</summary>
    private RadialPoint Mend(Complex r, RadialPoint? found)
    {
        RadialEquation<DoubleDoubleComplex> equation = mode.InDoubleDoubles.Equation(spinWeight);
        DoubleDoubleComplex z = ExactOffset<DoubleDoubleComplex>(r);
        bool isMirror = mode.Id.Sign < 0;
        matched ??= new MatchedSolution(isMirror ? equation.Mirrored() : equation);
        if (z.Norm > 0 && matched.At(isMirror ? z.Conjugate : z) is { } value)
        {
            value = isMirror ? value with { Y = value.Y.Conjugate, Slope = value.Slope.Conjugate } : value;
            HertzJet<DoubleDoubleComplex> jet = default;
            jet.Set(equation, equation.Uncertainty, z, value);
            if (!(found?.ReducedError <= value.RelativeError))
            {
                found = Point(equation, r, z, value, jet);
            }
        }

        return found?.ReducedError < 1
            ? found
            : throw ConvergenceException.Because($"The radial function of {mode.Id} has no digit left at r = {r}.");
    }

    /// <summary>r − r₊. Near the horizon the rounding of r₊ to a double would be most of its error.</summary>
    private T ExactOffset<T>(Complex r)
        where T : unmanaged, IScalar<T> => (DoubleDoubleComplex.From(r) - hole.Outer).Round<T>();

    private RadialPoint Point<T>(
        in RadialEquation<T> equation, Complex r, T z, in RadialValue<T> value, in HertzJet<T> jet)
        where T : unmanaged, IScalar<T>
    {
        Complex y = value.Y.ToComplex(), slope = value.Slope.ToComplex();
        var factor = RadialFactor.At(equation, z);
        var derivatives = new Complex[spinWeight == 2 ? HertzJet.Order + 1 : 0];
        for (int k = 0; k < derivatives.Length; k++)
        {
            derivatives[k] = jet.Values[k].ToComplex();
        }

        double reducedError = value.RelativeError + 2 * DoubleComplex.Epsilon;
        return new RadialPoint
        {
            R = r,
            Reduced = y,
            ReducedDerivative = slope,
            Value = factor.Value * y,
            Derivative = factor.Value * (slope + factor.LogSlope * y),
            ReducedError = reducedError,
            RelativeError = reducedError + (double.IsNormal(factor.Value.Magnitude) ? factor.RelativeError : 0),
            Hertz = derivatives,
            IsHertzLost = !IsAccurate(jet, WorstHertzError),
        };
    }
}
