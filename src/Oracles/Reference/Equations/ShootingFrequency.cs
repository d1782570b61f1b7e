namespace QnmVerify.Oracles.Reference;

/// <summary>
/// Quasinormal frequencies by direct integration of both Teukolsky equations, with no continued fraction.
/// </summary>
internal static class ShootingFrequency
{
    // Far below the closest approach of two overtones: 225 and 226, near a = 0.897.
    private const double MaxSurprise = 2e-3;

    /// <summary>The frequency and the separation constant near a guess of both, by each route in turn.</summary>
    public static IEnumerable<(Complex Omega, Complex A)> Near(
        double a, int m, Complex omega, Complex eigenvalue, double tolerance) =>
        Routes(RadialTeukolsky.Of(a, -2, m, omega, eigenvalue))
            .Select(route => Along(route, a, m, omega, eigenvalue, tolerance));

    /// <summary>The frequency at a spin, followed from its value at a = 0.</summary>
    public static Complex Followed(double a, int l, int m, Complex schwarzschild)
    {
        Complex eigenvalue = (l - 1) * (l + 2);

        Complex Solve(double t, Complex guess)
        {
            (Complex omega, Complex found) = Near(t * a, m, guess, eigenvalue, tolerance: 1e-6).First();
            eigenvalue = (omega - guess).Magnitude <= MaxSurprise ? found : eigenvalue;
            return omega;
        }

        return ComplexRoot.Follow(Solve, schwarzschild, MaxSurprise);
    }

    private static (Complex Omega, Complex A) Along(
        Complex[] route, double a, int m, Complex omega, Complex eigenvalue, double tolerance)
    {
        Complex Mismatch(Complex trial)
        {
            eigenvalue = new AngularTeukolsky(-2, m, a * trial).EigenvalueNear(eigenvalue);
            return SlopeMismatch(RadialTeukolsky.Of(a, -2, m, trial, eigenvalue), route);
        }

        Complex root = ComplexRoot.Near(Mismatch, omega, tolerance);
        return (root, new AngularTeukolsky(-2, m, a * root).EigenvalueNear(eigenvalue));
    }

    /// <summary>The points through which the outgoing solution comes in, to meet the ingoing one at the last.</summary>
    /// <remarks>
    /// A solution keeps its digits only where it grows beside the other. For a damped mode that is above the real
    /// axis, unless its phase winds fast at the horizon (sigma is large), and then it is below. The likeliest route is
    /// first.
    /// </remarks>
    private static Complex[][] Routes(RadialTeukolsky e)
    {
        bool windsFast = Math.Abs(e.A) > 0.6 && e.Sigma.Real * Math.Sign(e.Omega.Real) * (e.OuterHorizon - 1) > 0.3;
        double dip = Math.Atan2(-e.Omega.Imaginary, Math.Abs(e.Omega.Real));
        Complex[] above = [e.Beyond(Complex.FromPolarCoordinates(0.7, 1.5 * dip))];
        Complex[] level = [e.Beyond(0.7)];
        Complex[] below = [e.Beyond(new Complex(1.1, 2.4)), e.Beyond(new Complex(1.1, -0.6))];
        return windsFast ? [below, level, above] : [above, level, below];
    }

    /// <summary>Zero at a quasinormal frequency, where the ingoing and the outgoing solution are one.</summary>
    private static Complex SlopeMismatch(RadialTeukolsky e, Complex[] route)
    {
        Complex i = Complex.ImaginaryOne;
        PolynomialOde ode = e.Integrator();
        double firstStep = (e.OuterHorizon - 1) * Math.Min(0.8, 4 / (1 + Math.Sqrt(e.Lambda.Magnitude)));
        Complex start = e.OuterHorizon + Complex.FromPolarCoordinates(firstStep, (route[^1] - e.OuterHorizon).Phase);
        OdeState inner = ode.Carry(ode.Leave(e.OuterHorizon, zeroOrder: 2, -e.S - (i * e.Sigma), start), route[^1]);

        // Along this ray the outgoing wave decays fastest, so whatever else is in the start dies out on the way in.
        Complex far = route[0] + ((26 - (6 * e.Omega.Imaginary)) * i / e.Omega);
        OdeState outer = route.Aggregate(new OdeState(far, 1, i * e.Omega), ode.Carry);
        return (inner.Slope / inner.Value) - (outer.Slope / outer.Value);
    }
}
