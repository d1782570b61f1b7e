using QnmVerify.Solver.Numerics;
using Fine = QnmVerify.Solver.Numerics.DoubleDoubleComplex;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// A mode's radial function where the marches from the horizon and from infinity both lose it, for Re ω &gt; 0.
/// It is known along the <see cref="MatchingPath"/>, and grows away from there, so it is marched round from that path.
/// </summary>
internal sealed class MatchedSolution
{
    private const double WantedError = 1e-18;
    private const double ArcStep = 0.15;

    // Beyond this power of two, the square of a value leaves the range of a double.
    private const int MaxPower = 480;

    // The radii at which to leave the path, relative to that of the point.
    private static readonly double[] Departures = [1, 0.4, 2.5, 0.1, 10];

    private readonly ReducedEquation<Fine> equation;
    private readonly List<(Complex Z, RadialValue<Fine> Value, int Power)> known = [];

    public MatchedSolution(in RadialEquation<Fine> equation)
    {
        this.equation = new ReducedEquation<Fine>(equation);
        double least = double.PositiveInfinity;
        foreach (int shape in MatchingPath.ShapesToTry(() => known.Count > 0))
        {
            least = Match(MatchingPath.For(equation, shape), least);
            if (least <= WantedError)
            {
                break;
            }
        }
    }

    /// <summary>y and y′ at z, normalised to y → 1/r, or null if no way there keeps a digit.</summary>
    public RadialValue<Fine>? At(Fine z)
    {
        RadialValue<Fine>? best = null;
        double radius = Zeta(z.ToComplex()).Magnitude;
        for (int i = 0; i < Departures.Length && known.Count > 0 && !(best?.RelativeError <= WantedError); i++)
        {
            double wanted = Departures[i] * radius;
            var found = From(known.MinBy(stop => Math.Abs(Math.Log(Zeta(stop.Z).Magnitude / wanted))), z);
            best = found?.RelativeError < (best?.RelativeError ?? RadialValue<Fine>.LinearLimit) ? found : best;
        }

        return best;
    }

    /// <summary>Keeps the solution on this path if its two halves fit better than before, and tells how well.</summary>
    private double Match(MatchingPath path, double before)
    {
        using var arena = Arena.Rent();
        if (path.Lay(equation, arena) is not { } chords)
        {
            return before;
        }

        (RadialMarch<Fine> outward, RadialMarch<Fine> inward) = path.Marches(equation, chords, chords.Last, 0, arena);
        (int meeting, Fine factor, double error) = (-1, default, Math.Min(before, RadialValue<Fine>.LinearLimit));
        for (int i = 0; i <= chords.Last; i++)
        {
            RadialValue<Fine> near = outward.Stops[i].Value, far = inward.Stops[chords.Last - i].Value;
            (Fine ratio, double mismatch) = far.Against(near);
            double here = near.RelativeError + far.RelativeError + mismatch;
            (meeting, factor, error) = here < error ? (i, ratio, here) : (meeting, factor, error);
        }

        if (meeting < 0)
        {
            return before;
        }

        known.Clear();
        int shift = inward.Stops[chords.Last - meeting].Power - outward.Stops[meeting].Power;
        for (int i = 0; i <= chords.Last; i++)
        {
            (RadialValue<Fine> near, int nearPower) = outward.Stops[i];
            (RadialValue<Fine> far, int farPower) = inward.Stops[chords.Last - i];
            near = new(factor * near.Y, factor * near.Slope, near.Rate, near.FactorError + error, near.MixingError);
            Complex z = chords[i].Z.ToComplex();
            known.Add(near.RelativeError < far.RelativeError ? (z, near, nearPower + shift) : (z, far, farPower));
        }

        return error;
    }

    /// <summary>The march from a stop round an arc in ζ, which cannot cross the cut, and then along a ray.</summary>
    private RadialValue<Fine>? From((Complex Z, RadialValue<Fine> Value, int Power) stop, Fine exact)
    {
        Complex z = exact.ToComplex(), start = Complex.Log(Zeta(stop.Z)), end = Complex.Log(Zeta(z));
        List<Complex> corners = [stop.Z];
        var bend = new Complex(start.Real, end.Imaginary);
        foreach ((Complex from, Complex to) in (ReadOnlySpan<(Complex, Complex)>)[(start, bend), (bend, end)])
        {
            int count = (int)Math.Round((to - from).Magnitude / ArcStep);
            corners.AddRange(Enumerable.Range(1, count).Select(
                i => MatchingPath.Offset(Complex.Exp(from + (to - from) * i / count), equation.Gap.Magnitude)));
        }

        corners.RemoveAll(corner => corner != stop.Z && (corner - z).Magnitude < 1e-3 * z.Magnitude);
        corners.AddRange(z == stop.Z ? [] : [z]);
        if (Chords<Fine>.Lay(equation, new RadialPath(corners, 1), 0) is not { } chords)
        {
            return null;
        }

        using var arena = Arena.Rent();
        RadialValue<Fine> begin = stop.Value with { Rate = chords[0].Rate };
        (RadialValue<Fine> value, int power) =
            chords.March(chords.Steps(equation, arena), begin, 0, chords.Last, arena).Stops[^1];

        // The march ends at the double nearest to the point. One Euler step covers the rest.
        Fine rest = exact - Fine.From(z), rho = exact + equation.Gap;
        Fine curvature = -(equation.P(exact) * value.Slope + equation.V(rho) * value.Y / rho) / (exact * rho);
        double scale = Math.ScaleB(1, power + stop.Power);
        (Fine y, Fine slope) = (value.Y + rest * value.Slope, value.Slope + rest * curvature);
        return Math.Abs(power + stop.Power) > MaxPower ? null : value with { Y = scale * y, Slope = scale * slope };
    }

    private Complex Zeta(Complex z) => -equation.Gap.Magnitude / Complex.Log(z / (z + equation.Gap.Magnitude));
}
