namespace QnmVerify.Oracles.Reference;

/// <summary>The spheroidal equation, solved by shooting from the poles and not by expansion in harmonics.</summary>
/// <param name="S">The spin weight.</param>
/// <param name="M">The azimuthal number.</param>
/// <param name="C">The spheroidicity, a omega.</param>
internal sealed record AngularTeukolsky(int S, int M, Complex C)
{
    /// <summary>
    /// The separation constant of label l, to seven digits, followed from c = 0 along the straight line.
    /// </summary>
    public Complex FollowedEigenvalue(int l) => ComplexRoot.Follow(
        (t, guess) => (this with { C = t * C }).RoughEigenvalueNear(guess),
        start: (l - S) * (l + S + 1),
        maxSurprise: 0.02);

    /// <summary>The separation constant near a guess, in doubles.</summary>
    public Complex RoughEigenvalueNear(Complex guess) => ComplexRoot.Near(
        eigenvalue => new AngularShots<Narrow>(S, M, C, eigenvalue).Wronskian().ToComplex(), guess, 1e-9);

    /// <summary>The separation constant near a guess, to the last bit.</summary>
    public Complex EigenvalueNear(Complex guess) =>
        PreciseHarmonic.Eigenvalue(S, M, C, RoughEigenvalueNear(guess)).ToComplex();

    /// <summary>The harmonic and its slope in theta, with unit norm and a positive overlap with sY_lm.</summary>
    public Func<double, (Complex Value, Complex Slope)> Harmonic(int l, Complex eigenvalue) =>
        new PreciseHarmonic(S, l, M, C, eigenvalue).At;

    /// <summary>The harmonic at the angles of <see cref="Sphere"/>, given a guess that fixes its label.</summary>
    public Complex[] Tabulate(int l, Complex guess)
    {
        var harmonic = Harmonic(l, RoughEigenvalueNear(guess));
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
}
