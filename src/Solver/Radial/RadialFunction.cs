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
    private const double MaxRadius = 1e12;

    private readonly QuasinormalMode mode;
    private readonly int spinWeight;
    private readonly KerrHole<DoubleComplex> hole;

    internal RadialFunction(QuasinormalMode mode, int spinWeight) =>
        (this.mode, this.spinWeight, hole) = (mode, spinWeight, new KerrHole<DoubleComplex>(mode.Spin.Value));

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

        return Array.Find(results, point => !(point.RelativeError < 1)) is { } lost
            ? throw ConvergenceException.Because($"The radial function of {mode.Id} has no digit left at r = {lost.R}.")
            : results;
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
        var solution = ModeSolution.Along(equation, run.Path, 0);
        var disc = new HorizonJets<T>(solution);
        var powers = new T[disc.TermCount];
        AsymptoticSeries<T>? series = null;
        HertzJet<T> jet = default;
        double uncertainty = equation.Uncertainty;
        bool accurate = true;
        for (int i = 0; i < run.Distances.Count; i++)
        {
            // A point that was far enough for the series in doubles has all the digits that the result can hold.
            if (run.Distances[i] == ContourRun.FarAway && results[start + i] is not null)
            {
                continue;
            }

            T z = T.From(points[start + i]) - parent.Hole.Outer, rho = z + parent.Hole.Gap;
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

            accurate &= value.RelativeError <= WantedError && (spinWeight != 2 || IsAccurate(jet));
            results[start + i] = Point(points[start + i], value, jet);
        }

        return accurate;
    }

    private static bool IsAccurate<T>(in HertzJet<T> jet)
        where T : unmanaged, IScalar<T> =>
        jet.Errors[HertzJet.Order] <= 100 * WantedError
            * (jet.Values[HertzJet.Order].Magnitude + jet.Values[HertzJet.Order - 1].Magnitude);

    private RadialPoint Point<T>(Complex r, in RadialValue<T> value, in HertzJet<T> jet)
        where T : unmanaged, IScalar<T>
    {
        Complex z = r - Outer, rho = z + Gap, y = value.Y.ToComplex(), slope = value.Slope.ToComplex();
        Complex iOmega = Complex.ImaginaryOne * mode.Omega;
        Complex iSigma = mode.InDoubles.Equation(spinWeight).Sigma.TimesI.ToComplex();

        // X·Δ^−s = e^{iωr} z^p ρ^q. Left of the cut, the argument of z has come round the other way.
        Complex p = -iSigma - spinWeight, q = 2 * iOmega + iSigma - spinWeight;
        double phase = z.Phase - (mode.Id.Sign * z.Phase > Math.PI / 2 ? mode.Id.Sign * 2 * Math.PI : 0);
        Complex factor = Complex.Exp(iOmega * r + p * new Complex(Math.Log(z.Magnitude), phase) + q * Complex.Log(rho));
        var derivatives = new Complex[spinWeight == 2 ? HertzJet.Order + 1 : 0];
        for (int k = 0; k < derivatives.Length; k++)
        {
            derivatives[k] = jet.Values[k].ToComplex();
        }

        return new RadialPoint
        {
            R = r,
            Reduced = y,
            ReducedDerivative = slope,
            Value = factor * y,
            Derivative = factor * (slope + (iOmega + p / z + q / rho) * y),
            RelativeError = value.RelativeError + DoubleComplex.Epsilon,
            HertzDerivatives = derivatives,
        };
    }
}
