using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The gap G between y′/y of the solution from infinity and of that from the horizon, for Re ω &gt; 0. Their
/// Wronskian is G·Δ^(s+1)R². It stands in for the continued fraction where that cancels too many digits or needs too
/// many rows: for damped modes near the extremal limit.
/// </summary>
/// <param name="shape">The shape of the <see cref="MatchingPath"/>.</param>
internal sealed class WronskianCondition<T>(int shape) : ModeCondition<T>
    where T : unmanaged, IScalar<T>
{
    private const double LinearAngle = 0.01;

    private MatchingPath? path;
    private Chords<T>? chords;
    private int meeting;
    private (RadialValue<T> Value, int Power) outgoing;

    /// <summary>Lays the chords, and chooses where the solutions meet. ω must be just off the root.</summary>
    public override (T Value, double Error) Start(in RadialEquation<T> equation)
    {
        using var arena = Arena.Rent();
        var reduced = new ReducedEquation<T>(equation);
        path = MatchingPath.For(equation, shape);
        chords = path.Lay(reduced, arena);
        (T Value, double Error) best = (default, double.PositiveInfinity);
        if (chords is null)
        {
            return best;
        }

        (RadialMarch<T> outward, RadialMarch<T> inward) = path.Marches(reduced, chords, chords.Last, 0, arena);
        double least = double.PositiveInfinity;
        for (int i = 0; i <= chords.Last; i++)
        {
            // The best stop has most digits of G, among those where G is small enough to be linear in ω.
            (T Value, double Error) gap = Gap(outward.Stops[i].Value, inward.Stops[chords.Last - i].Value);
            double angle = (gap.Value.Magnitude + gap.Error) / chords[i].Rate;
            double cost = angle <= LinearAngle
                ? gap.Error / gap.Value.Magnitude * Math.Pow(angle, 0.25)
                : 1e100 * angle;
            if (cost < least)
            {
                (least, best, meeting) = (cost, gap, i);
            }
        }

        return best;
    }

    public override (T Value, double Error) Evaluate(in RadialEquation<T> equation)
    {
        using var arena = Arena.Rent();
        (RadialMarch<T> outward, RadialMarch<T> inward) =
            path!.Marches(new(equation), chords!, meeting, meeting, arena);
        outgoing = inward.Stops[^1];
        return Gap(outward.Last, inward.Last);
    }

    /// <summary>
    /// ln(Δ^(s+1)R²) where the solutions meet, with its error, for the equation that was evaluated last.
    /// R = X·Δ^−s·y with X = e^{iωr} x^(−iσ₊) ρ^(2iω), and no path crosses the negative axis of z.
    /// </summary>
    public (Complex Value, double Error) LogWeight(in RadialEquation<T> equation)
    {
        (RadialValue<T> far, int power) = outgoing;
        Complex omega = equation.Omega.ToComplex(), sigma = equation.Sigma.ToComplex();
        Complex z = chords![meeting].Z.ToComplex();
        Complex r = z + equation.Hole.Outer.ToComplex(), rho = z + equation.Hole.Gap.ToComplex();
        Complex logRho = Complex.Log(rho), logX = Complex.Log(z / rho);
        Complex phase = omega * (r + 2 * logRho) - sigma * logX;
        Complex logY = Complex.Log(far.Y.ToComplex()) + power * Math.Log(2);
        double terms = omega.Magnitude * (r.Magnitude + 2 * logRho.Magnitude) + sigma.Magnitude * (1 + logX.Magnitude)
            + logY.Magnitude + logX.Magnitude + 2 * logRho.Magnitude + 4;
        return (
            2 * Complex.ImaginaryOne * phase + (1 - equation.S) * (logX + 2 * logRho) + 2 * logY,
            8 * DoubleComplex.Epsilon * terms + 2 * far.RelativeError * far.Size / far.Y.Magnitude);
    }

    private static (T Value, double Error) Gap(in RadialValue<T> near, in RadialValue<T> far)
    {
        return (far.Slope / far.Y - near.Slope / near.Y, Error(near) + Error(far));

        static double Error(in RadialValue<T> value) => value.RelativeError < RadialValue<T>.LinearLimit
            ? (value.MixingError + 2 * T.Epsilon) * value.Rate * value.Size * value.Size / value.Y.Norm
            : double.PositiveInfinity;
    }
}
