using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Reconstruction;

/// <summary>Evaluates polynomials at a point (r, θ), with each potential divided by its X·e^{−iωt+imφ}.</summary>
internal sealed class PointValues(Spin spin, Complex r, double theta)
{
    /// <summary>The values of one parent's <see cref="HertzFactor"/>s.</summary>
    public Func<HertzFactor, Complex> Parent(QuasinormalMode mode)
    {
        IReadOnlyList<Complex> radial = mode.Radial(2).At(r).HertzDerivatives;
        var ladders = new HarmonicLadders<DoubleComplex, ComplexLanes>(
            mode.Harmonic.Expansion, PolarAngles<DoubleComplex>.WithReflection(theta), Arena.Heap);
        return factor =>
            radial[factor.Order] * ladders.Values(factor)[0].ToComplex() * SphericalHarmonic.AzimuthalNormalisation;
    }

    public Complex Of(Polynomial polynomial, Func<HertzFactor, Complex> hertz, Func<HertzFactor, Complex> curvature)
    {
        double a = spin.Value;
        (double sin, double cos) = Math.SinCos(theta);
        Complex sum = 0, offset = new(0, a * cos);
        foreach ((Monomial m, double coefficient) in polynomial.Terms)
        {
            sum += coefficient * Power(r + offset, m.Gamma) * Power(r - offset, m.GammaBar)
                * Power(new Complex(0, a * sin), m.Sine) * Power(r * r - 2 * r + a * a, m.Delta)
                * Math.Pow(cos / sin, m.Cot) * Math.Pow(Math.Sqrt(2), m.Root2)
                * (m.Hertz is { } first ? hertz(first) : 1) * (m.Curvature is { } second ? curvature(second) : 1);
        }

        return sum;
    }

    private static Complex Power(Complex x, int exponent) => Powers.Of(DoubleComplex.From(x), exponent).ToComplex();
}
