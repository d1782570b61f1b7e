namespace QnmVerify.Oracles.Reference;

/// <summary>The spheroidal equation, solved by shooting from the poles and not by expansion in harmonics.</summary>
/// <param name="S">The spin weight.</param>
/// <param name="M">The azimuthal number.</param>
/// <param name="C">The spheroidicity, a omega.</param>
internal sealed record AngularTeukolsky(int S, int M, Complex C)
{
    // S = sin(theta/2)^North cos(theta/2)^South g(cos theta), with g analytic at both poles.
    private int North => Math.Abs(M + S);

    private int South => Math.Abs(M - S);

    /// <summary>The separation constant of label l, followed from c = 0 along the straight line.</summary>
    public Complex FollowedEigenvalue(int l) => ComplexRoot.Follow(
        (t, guess) => (this with { C = t * C }).EigenvalueNear(guess, tolerance: 1e-7),
        start: (l - S) * (l + S + 1),
        maxSurprise: 0.02);

    /// <summary>The separation constant near a guess.</summary>
    public Complex EigenvalueNear(Complex guess, double tolerance = 1e-15)
    {
        double meeting = Peak(guess);
        return ComplexRoot.Near(eigenvalue => Wronskian(eigenvalue, meeting), guess, tolerance);
    }

    /// <summary>The harmonic and its slope in theta, with unit norm and a positive overlap with sY_lm.</summary>
    public Func<double, (Complex Value, Complex Slope)> Harmonic(int l, Complex eigenvalue)
    {
        double meeting = Peak(eigenvalue);
        PolynomialOde ode = Integrator(eigenvalue);
        Complex southScale = FromPole(ode, eigenvalue, 1, meeting).Value / FromPole(ode, eigenvalue, -1, meeting).Value;

        (Complex Value, Complex Slope) Unscaled(double theta)
        {
            double x = Math.Cos(theta);
            OdeState g = FromPole(ode, eigenvalue, x >= meeting ? 1 : -1, x);
            (double sin, double cos) = Math.SinCos(theta / 2);
            Complex factor = Math.Pow(sin, North) * Math.Pow(cos, South) * (x >= meeting ? 1 : southScale);
            double logSlope = ((North * cos / sin) - (South * sin / cos)) / 2;
            return (factor * g.Value, factor * ((logSlope * g.Value) - (Math.Sin(theta) * g.Slope)));
        }

        Complex[] values = Sphere.Tabulate(theta => Unscaled(theta).Value);
        Complex overlap = Sphere.Coefficient(values, S, l, M);
        double norm = Math.Sqrt(Sphere.Integrate(i => values[i] * Complex.Conjugate(values[i])).Real);
        Complex scale = overlap.Magnitude / (overlap * norm);
        return theta => Unscaled(theta) is var (value, slope) ? (scale * value, scale * slope) : default;
    }

    /// <summary>The harmonic at the angles of <see cref="Sphere"/>, given a guess that fixes its label.</summary>
    public Complex[] Tabulate(int l, Complex guess)
    {
        var harmonic = Harmonic(l, EigenvalueNear(guess));
        return Sphere.Tabulate(theta => harmonic(theta).Value);
    }

    /// <summary>The solution with a given value and slope, as a series around theta.</summary>
    public PowerSeries Expand(Complex eigenvalue, double theta, (Complex Value, Complex Slope) start)
    {
        PowerSeries sin = PowerSeries.Sine(theta);
        PowerSeries cos = sin.Derivative();
        PowerSeries centrifugal = (M + (S * cos)) / sin;
        PowerSeries potential = (C * cos * ((C * cos) - (2 * S))) + S + eigenvalue - (centrifugal * centrifugal);
        return PowerSeries.Solve(cos / sin, potential, start.Value, start.Slope);
    }

    /// <summary>
    /// Raises the spin weight by L-dagger, or for negative steps lowers it by L, on a series around theta.
    /// </summary>
    public Complex Ladder(PowerSeries f, double theta, int steps)
    {
        PowerSeries sin = PowerSeries.Sine(theta);
        int direction = Math.Sign(steps);
        for (int weight = S; weight != S + steps; weight += direction)
        {
            f = f.Derivative() - (direction * (((M + (weight * sin.Derivative())) / sin) - (C * sin)) * f);
        }

        return f.Value;
    }

    private PolynomialOde Integrator(Complex eigenvalue)
    {
        int lowest = Math.Max(Math.Abs(M), Math.Abs(S));
        Complex constant = eigenvalue + (S * (S + 1)) - (lowest * (lowest + 1));
        return new PolynomialOde(
            x => (
                1 - (x * x),
                (double)(South - North) - ((North + South + 2) * x),
                (C * x * ((C * x) - (2 * S))) + constant),
            x => Math.Min((1 - Math.Abs(x.Real)) / 2, 2 * Math.Sqrt(1 - (x * x).Real) / WaveNumber(eigenvalue)));
    }

    private double WaveNumber(Complex eigenvalue) => 2 + Math.Sqrt(eigenvalue.Magnitude) + C.Magnitude;

    private OdeState FromPole(PolynomialOde ode, Complex eigenvalue, int pole, double x)
    {
        double first = Math.Min(0.5, (6 + (2 * (pole > 0 ? North : South))) / Math.Pow(WaveNumber(eigenvalue), 2));
        return x == pole
            ? new OdeState(x, 1, Complex.NaN)
            : ode.Carry(
                ode.Leave(pole, zeroOrder: 1, exponent: 0, Math.Abs(x - pole) < first ? x : pole * (1 - first)), x);
    }

    private Complex Wronskian(Complex eigenvalue, double x)
    {
        PolynomialOde ode = Integrator(eigenvalue);
        (OdeState north, OdeState south) = (FromPole(ode, eigenvalue, 1, x), FromPole(ode, eigenvalue, -1, x));
        return (north.Slope * south.Value) - (south.Slope * north.Value);
    }

    /// <summary>Where the harmonic is largest. Both shots grow towards that point, so neither loses digits.</summary>
    private double Peak(Complex eigenvalue)
    {
        double[] grid = [-0.9, -0.7, -0.45, -0.15, 0.1, 0.4, 0.65, 0.9];
        double[] size = [.. grid.Select(x => Math.Pow(1 - x, North) * Math.Pow(1 + x, South))];
        PolynomialOde ode = Integrator(eigenvalue);
        foreach (int pole in (int[])[-1, 1])
        {
            OdeState g = FromPole(ode, eigenvalue, pole, pole * grid[^1]);
            for (int k = 0; k < grid.Length; k++)
            {
                int i = pole < 0 ? k : grid.Length - 1 - k;
                g = ode.Carry(g, grid[i]);
                size[i] *= g.Value.Magnitude;
            }
        }

        return grid[Math.Max(0, Array.IndexOf(size, size.Max()))];
    }
}
