namespace QnmVerify.Oracles.Reference;

/// <summary>Teukolsky's radial equation as he wrote it, with none of the solver's changes of variable.</summary>
/// <param name="A">The spin.</param>
/// <param name="S">The spin weight.</param>
/// <param name="M">The azimuthal number.</param>
/// <param name="Omega">The frequency.</param>
/// <param name="Lambda">The separation constant lambda of spin weight -|s|.</param>
internal sealed record RadialTeukolsky(double A, int S, int M, Complex Omega, Complex Lambda)
{
    private static readonly Complex I = Complex.ImaginaryOne;

    public double OuterHorizon => 1 + HalfGap;

    public double InnerHorizon => 1 - HalfGap;

    public Complex Sigma => ((Omega * OuterHorizon) - (A * M / 2)) / HalfGap;

    private double HalfGap => Math.Sqrt((1 - A) * (1 + A));

    /// <summary>The equation with lambda made from the separation constant of spin weight -|s|.</summary>
    public static RadialTeukolsky Of(double a, int s, int m, Complex omega, Complex separationConstant) =>
        new(a, s, m, omega, separationConstant + (a * omega * ((a * omega) - (2 * m))));

    /// <summary>r+ plus an offset, which is reflected in the real axis when Re omega is negative.</summary>
    public Complex Beyond(Complex offset) => OuterHorizon + (Omega.Real < 0 ? Complex.Conjugate(offset) : offset);

    /// <summary>A point on the ray where outgoing waves decay fastest, so far out that series in 1/r serve.</summary>
    public Complex FarPoint => (40 + Lambda.Magnitude) * I / Omega;

    public Complex Delta(Complex r) => (r - OuterHorizon) * (r - InnerHorizon);

    public PowerSeries Delta(PowerSeries r) => (r - OuterHorizon) * (r - InnerHorizon);

    /// <summary>X of Eq. (18), eq:Leaver_XL. Its cut runs up from r+, or down when Re omega is negative.</summary>
    public Complex X(Complex r)
    {
        Complex turn = I * Math.Sign(Omega.Real);
        Complex logOuter = Complex.Log((r - OuterHorizon) * turn) - (turn * Math.PI / 2);
        return Complex.Exp(
            I * ((Omega * r) - (Sigma * logOuter) + (((2 * Omega) + Sigma) * Complex.Log(r - InnerHorizon))));
    }

    /// <summary>X'/X, as the paper gives it.</summary>
    public Complex LogSlopeOfX(Complex r) =>
        I * ((A * M) + (Omega * ((A * A) + (r * r) - (4 * OuterHorizon)))) / Delta(r);

    /// <summary>The solution with a given value and slope, as a series around that point.</summary>
    public PowerSeries Expand(OdeState point)
    {
        (PowerSeries p, PowerSeries q, PowerSeries w) = Coefficients(PowerSeries.Variable(point.At));
        return PowerSeries.Solve(q / p, w / p, point.Value, point.Slope);
    }

    /// <summary>R'' as the equation gives it from R and R'.</summary>
    public Complex SecondDerivative(OdeState point) => 2 * Expand(point)[2];

    /// <summary>
    /// Applies Chandrasekhar's D_0, or with <paramref name="dagger"/> its adjoint, to a series around r.
    /// </summary>
    public PowerSeries D(PowerSeries f, Complex r, bool dagger)
    {
        PowerSeries x = PowerSeries.Variable(r);
        return f.Derivative() + ((dagger ? I : -I) * K(x) / Delta(x) * f);
    }

    /// <summary>The equation, for carrying a solution from one point to another.</summary>
    public PolynomialOde Integrator() => new(Coefficients, Reach, centre: 1);

    /// <summary>A step that spans about two radians of the local wave, and keeps clear of both horizons.</summary>
    public double Reach(Complex r)
    {
        Complex delta = Delta(r);
        double waveNumber = (((((r * r) + (A * A)) * Omega) - (A * M)) / delta).Magnitude
            + Math.Sqrt((Lambda / delta).Magnitude);
        return Math.Min(2.5 / waveNumber, Math.Min((r - OuterHorizon).Magnitude, (r - InnerHorizon).Magnitude) / 3);
    }

    private PowerSeries K(PowerSeries r) => (((r * r) + (A * A)) * Omega) - (A * M);

    private (PowerSeries P, PowerSeries Q, PowerSeries W) Coefficients(PowerSeries r)
    {
        (PowerSeries delta, PowerSeries k) = (Delta(r), K(r));
        PowerSeries potential =
            (k * (k - (2 * I * S * (r - 1)))) + (delta * ((4 * I * S * Omega * r) - (Lambda - S - Math.Abs(S))));
        return (delta * delta, 2 * (S + 1) * (r - 1) * delta, potential);
    }
}
