using QnmVerify.Oracles.Reference.Derivation;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>
/// A quasinormal mode at one radius, as input to the derivation. The solver supplies omega, lambda, and one value and
/// slope each of R and S; all higher derivatives come from Teukolsky's equations.
/// </summary>
internal sealed class ModeWave(QuasinormalMode mode, Complex r)
{
    private readonly RadialPoint reduced = mode.Radial(2).At(r);

    /// <summary>R of spin weight +2, over the value of X at the point.</summary>
    public Series Radial(KerrPoint point)
    {
        Series weight = point.Delta.Pow(-2);
        Series weightSlope = weight.Derivative(Axis.R) + weight * point.LeaverFactorSlope(mode.Omega, mode.Id.M);
        return EquationAt(point).Radial(
            2,
            weight.Value * reduced.Reduced,
            weight.Value * reduced.ReducedDerivative + weightSlope.Value * reduced.Reduced);
    }

    /// <summary>The wave of one part of the Hertz potential, over the value of X at the point.</summary>
    public LinearWave At(KerrPoint point, HertzPart part)
    {
        TeukolskyEquation equation = EquationAt(point);
        Series radial = Radial(point) * equation.Wave;
        if (part == HertzPart.Direct)
        {
            (Complex value, Complex slope) = Harmonic(point.Theta);
            return new LinearWave(point, radial * equation.Angular(-2, value, slope), Series.Zero);
        }

        // S(pi - theta) has spin weight +2.
        (Complex mirrored, Complex mirroredSlope) = Harmonic(Math.PI - point.Theta);
        return new LinearWave(point, Series.Zero, radial * equation.Angular(2, mirrored, -mirroredSlope));
    }

    private TeukolskyEquation EquationAt(KerrPoint point) => new(point, mode.Omega, mode.Id.M, mode.Lambda);

    private (Complex Value, Complex Slope) Harmonic(double theta)
    {
        (double sin, double cos) = Math.SinCos(theta);
        Complex value = mode.Harmonic.Evaluate(theta);
        Complex ladderWithoutSlope = mode.Spin.Value * mode.Omega * sin + (2 * cos - mode.Id.M) / sin;
        return (value, mode.Harmonic.Ladder(theta, 1) - ladderWithoutSlope * value);
    }
}
