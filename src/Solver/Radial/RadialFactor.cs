using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Radial;

/// <summary>X·Δ^−s = e^{iωr} z^p ρ^q at a point: the factor that takes y to R.</summary>
/// <param name="Value">The factor.</param>
/// <param name="LogSlope">Its logarithmic derivative.</param>
/// <param name="RelativeError">Its error, which is the absolute error of an exponent that can be large.</param>
internal readonly record struct RadialFactor(Complex Value, Complex LogSlope, double RelativeError)
{
    public static RadialFactor At<T>(in RadialEquation<T> equation, T offset)
        where T : unmanaged, IScalar<T>
    {
        Complex z = offset.ToComplex(), rho = (offset + equation.Hole.Gap).ToComplex();
        Complex r = (offset + equation.Hole.Outer).ToComplex();
        Complex iOmega = equation.Omega.TimesI.ToComplex(), iSigma = equation.Sigma.TimesI.ToComplex();
        Complex p = -iSigma - equation.S, q = 2 * iOmega + iSigma - equation.S;

        // Left of the cut, the argument of z has come round the other way.
        int side = Math.Sign(iOmega.Imaginary);
        double phase = z.Phase - (side * z.Phase > Math.PI / 2 ? side * 2 * Math.PI : 0);
        Complex logZ = new(Math.Log(z.Magnitude), phase), logRho = Complex.Log(rho);

        double terms = (iOmega * r).Magnitude + p.Magnitude * (1 + logZ.Magnitude)
            + q.Magnitude * (1 + logRho.Magnitude);
        double perOmega = (r + 2 * logRho).Magnitude
            + (equation.Hole.Outer / equation.Hole.B).Magnitude * (logZ - logRho).Magnitude;
        return new(
            Complex.Exp(iOmega * r + p * logZ + q * logRho),
            iOmega + p / z + q / rho,
            3 * DoubleComplex.Epsilon * (2 + terms) + perOmega * equation.OmegaError);
    }
}
