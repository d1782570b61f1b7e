namespace QnmVerify.Solver.Modes;

/// <summary>
/// arg(ωr), reflected for Re ω &lt; 0. An outgoing wave equals its large-r series above the Stokes line at −π/2.
/// Below it there is a remainder, which is exponentially small down to −π.
/// </summary>
internal static class StokesAngle
{
    public static double Of(Complex omega, Complex direction) =>
        Math.Atan2(omega.Imaginary, Math.Abs(omega.Real)) + Math.Sign(omega.Real) * direction.Phase;

    public static bool IsPure(double angle) => angle > -Math.PI / 3;
}
