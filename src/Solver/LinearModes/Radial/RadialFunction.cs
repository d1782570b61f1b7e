namespace QnmVerify.Solver;

/// <summary>
/// A mode's radial function in the complex plane, cut along the real axis to the left of r₋ (eq:leaver_method_s).
/// </summary>
public sealed class RadialFunction
{
    private const double WantedError = 1e-12;
    private const double DiscRadius = 0.3;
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
    /// <exception cref="ConvergenceException">The radius is too near r₋ to reach.</exception>
    public RadialPoint At(Complex r) => Along([r])[0];

    /// <summary>The function at each point of a contour, at a small part of the cost of separate calls.</summary>
    /// <param name="points">The radii, best ordered from the horizon outwards.</param>
    /// <exception cref="OutsideDomainException">A radius is not finite, or lies on the cut.</exception>
    /// <exception cref="ConvergenceException">A radius is too near r₋ to reach.</exception>
    public IReadOnlyList<RadialPoint> Along(IReadOnlyList<Complex> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        var results = new RadialPoint[points.Count];
        for (int start = 0; start < points.Count;)
        {
            (RadialPath path, List<double> distances) = PathThrough(points, start);
            if (!TryFill(mode.InDoubles, path, distances, points, start, results))
            {
                TryFill(mode.InDoubleDoubles, path, distances, points, start, results);
            }

            start += distances.Count;
        }

        return results;
    }

    private bool IsInDisc(Complex z) => z.Magnitude <= DiscRadius * (z + Gap).Magnitude;

    /// <summary>A path through as many of the points as follow one another without passing near a horizon.</summary>
    private (RadialPath Path, List<double> Distances) PathThrough(IReadOnlyList<Complex> points, int start)
    {
        List<Complex> corners = [];
        List<int> indices = [];
        for (int i = start; i < points.Count; i++)
        {
            Complex z = points[i] - Outer;
            if (!(z.Magnitude < MaxRadius) || (z.Imaginary == 0 && z.Real <= -Gap))
            {
                throw OutsideDomainException.Because(
                    $"The radius must be finite and off the real axis to the left of r-, but it is {points[i]}.");
            }

            if (IsInDisc(z))
            {
                indices.Add(-1);
                continue;
            }

            if (corners.Count == 0)
            {
                // Leaves the disc along the ray in x, which also steers clear of r₋.
                Complex x = z / (z + Gap), rim = DiscRadius * x / x.Magnitude;
                corners.Add(Gap * rim / (1 - rim));
            }
            else if ((z - corners[^1]).Magnitude > 0.5 * Math.Min(z.Magnitude, (z + Gap).Magnitude)
                || (z.Real < -Gap && z.Imaginary * corners[^1].Imaginary < 0))
            {
                break;
            }

            if ((z - corners[^1]).Magnitude > 1e-14 * z.Magnitude)
            {
                corners.Add(z);
            }

            indices.Add(corners.Count - 1);
        }

        if (corners.Count == 0)
        {
            corners.Add(Gap * DiscRadius / (1 - DiscRadius));
        }

        // The ray leaves the last point on its own side of the real axis, leaning to the right where that is safe.
        Complex last = corners[^1];
        double side = last.Imaginary == 0 ? mode.Id.Sign : Math.Sign(last.Imaginary);
        double angle = side == mode.Id.Sign ? Math.PI / 2 : last.Real > 0 ? Math.PI / 6 : Math.PI / 2;
        var path = new RadialPath(corners, Complex.FromPolarCoordinates(1, side * angle));
        return (path, indices.ConvertAll(index => index < 0 ? -1 : path.Distances[index]));
    }

    private bool TryFill<T>(
        ParentMode<T> parent,
        RadialPath path,
        List<double> distances,
        IReadOnlyList<Complex> points,
        int start,
        RadialPoint[] results)
        where T : unmanaged, IScalar<T>
    {
        RadialEquation<T> equation = parent.Equation(spinWeight);
        var solution = PathSolution<T>.OfMode(equation, path, 0);
        var disc = new HorizonJets<T>(solution);
        var powers = new T[disc.TermCount];
        HertzJet<T> jet = default;
        bool accurate = true;
        for (int i = 0; i < distances.Count; i++)
        {
            T z = T.From(points[start + i]) - parent.Hole.Outer, rho = z + parent.Hole.Gap;
            RadialValue<T> value;
            if (distances[i] < 0)
            {
                Powers.Fill<T>(powers, z / (rho * solution.Horizon.Rim));
                disc.Evaluate(powers, ref jet);
                T slope = jet.Values[1] - 2 * equation.Omega.TimesI * (1 + 2 / rho) * jet.Values[0];
                value = new(jet.Values[0], slope, 1 / Gap, jet.Errors[0] / jet.Values[0].Magnitude, 0);
            }
            else
            {
                value = solution.At(z, distances[i]);
                jet.Set(equation, equation.Uncertainty, z, value);
            }

            accurate &= value.RelativeError <= WantedError && (spinWeight < 0 || IsAccurate(jet));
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
        var derivatives = new Complex[spinWeight > 0 ? HertzJet.Order + 1 : 0];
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
