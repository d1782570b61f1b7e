namespace QnmVerify.Oracles.Reference;

/// <summary>A root of Teukolsky's two equations, found by shooting in 31 digits with no continued fraction.</summary>
/// <param name="Perturbation">The spin, the spin weight and m.</param>
/// <param name="Omega">The frequency.</param>
/// <param name="A">The separation constant.</param>
/// <param name="Error">An estimate of the error of both: ten times what other Taylor steps change.</param>
/// <param name="Route">A route on which the radial shots keep their digits.</param>
internal sealed record PreciseMode(Perturbation Perturbation, Wide Omega, Wide A, double Error, Route Route)
{
    private const int MaxJacobians = 8;
    private const double Probe = 1e-12;
    private const double WideProbe = 2e-9;
    private const double Settled = 1e-21;

    /// <summary>
    /// The relative error of <see cref="Excitation"/>: the Wronskian's weight is rounded to doubles, and its own
    /// rounding is divided by the probe.
    /// </summary>
    public double ExcitationError => 1e-13 + (Error / (WideProbe * Perturbation.HalfGap));

    /// <summary>The root to which Newton's method leads from a guess, or null if it leads to none.</summary>
    public static PreciseMode? Near(Perturbation p, Complex omega, Complex eigenvalue, Route? route = null)
    {
        route ??= RouteSearch.Lowest(new RadialShots<Narrow>(p, omega, eigenvalue));
        (Wide preciseOmega, Wide preciseA) = (omega, eigenvalue);
        for (int round = 0; round < MaxJacobians; round++)
        {
            var newton = new ModeNewton<Wide>(p, route, preciseOmega, preciseA, Probe);
            double size = Size(newton.Correction);
            if (!(newton.Correction.Omega.Magnitude < 0.1 && size < 3))
            {
                return null;
            }

            // Near the root each step gains many digits, until the corrections are only rounding error.
            bool near = newton.Correction.Omega.Magnitude < 1e-7 * p.HalfGap && size < 1e-6;
            for (double last = double.PositiveInfinity, stride = 1; size < last / 30; stride = 1.9 - stride)
            {
                newton.Step(stride);
                (last, size) = (size, Size(newton.Correction));
                if (size < Settled)
                {
                    break;
                }
            }

            (preciseOmega, preciseA) = (newton.Omega, newton.A);
            if (near || size < Settled)
            {
                newton.Step(0.7);
                double error = (10 * Size(newton.Correction)) + (100 * Wide.Epsilon * (1 + newton.A.Size));
                return error < 1e-13 ? new PreciseMode(p, newton.Omega, newton.A, error, route) : null;
            }
        }

        return null;

        static double Size((Complex Omega, Complex A) step) => Math.Max(step.Omega.Magnitude, step.A.Magnitude);
    }

    /// <summary>The same root with the lowest route that can be found, which integrals along it need.</summary>
    public PreciseMode OnLowestRoute() => this with
    {
        Route =
            RouteSearch.Improve(new RadialShots<Narrow>(Perturbation, Omega.ToComplex(), A.ToComplex()), Route).Route,
    };

    /// <summary>B = A_out / (2ω dA_in/dω), from the derivative of the Wronskian, with r* → r + 2 ln(r/2).</summary>
    public Complex Excitation()
    {
        // The outgoing shot is 4^(iω) times the wave of unit amplitude, and the Wronskian with that wave is 2iω A_in.
        var shots = new RadialShots<Wide>(Perturbation, Omega, A);
        Complex Slope(double probe) => new ModeNewton<Wide>(Perturbation, Route, Omega, A, probe).Slope;

        // A wider probe than that of Newton's method keeps rounding out, and the mean of two cancels the curvature.
        Complex slope = (Slope(WideProbe) + Slope(-WideProbe)) / 2;
        return Complex.ImaginaryOne * Complex.Pow(16, Complex.ImaginaryOne * Omega.ToComplex())
            * Proportion(shots).ToComplex() / slope;
    }

    /// <summary>The ingoing shot over the outgoing one.</summary>
    public Wide Proportion(RadialShots<Wide> shots)
    {
        (Local<Wide> ingoing, Local<Wide> outgoing) = shots.Meet(Route);
        return outgoing.Value.Size * shots.Equation.Rate(outgoing.At) > outgoing.Slope.Size
            ? ingoing.Value / outgoing.Value
            : ingoing.Slope / outgoing.Slope;
    }
}
