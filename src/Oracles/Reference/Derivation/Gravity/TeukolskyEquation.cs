namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>
/// The separated equations in the form of Teukolsky (1973), which turn a value and a slope into a whole series.
/// Lambda is that of s = -2. Nothing here asks for a quasinormal frequency or an eigenvalue.
/// </summary>
internal sealed record TeukolskyEquation(KerrPoint Point, Complex Omega, int M, Complex Lambda)
{
    public Series Wave => Series.Wave(Omega, M);

    /// <summary>Lambda as the equation of spin weight s takes it.</summary>
    public Complex LambdaFor(int s) => Lambda - (s + 2);

    /// <summary>V in Delta R'' + (s + 1) Delta' R' + V R = 0.</summary>
    public Series RadialPotential(int s)
    {
        (double a, Series r, Complex i) = (Point.A, Point.R, Complex.ImaginaryOne);
        Series k = Omega * (r * r + a * a) - a * M;
        return (k * k - 2 * i * s * (r - 1) * k) / Point.Delta + 4 * i * s * Omega * r - LambdaFor(s);
    }

    /// <summary>The radial solution of spin weight s.</summary>
    public Series Radial(int s, Complex value, Complex slope) => Series.Solve(
        Axis.R, -2 * (s + 1) * (Point.R - 1) / Point.Delta, -RadialPotential(s) / Point.Delta, value, slope);

    /// <summary>The angular solution of spin weight s.</summary>
    public Series Angular(int s, Complex value, Complex slope)
    {
        (Complex c, Series cos, Series sin) = (Point.A * Omega, Point.Cos, Point.Sin);
        Complex separation = LambdaFor(s) - c * c + 2 * M * c;
        Series potential = c * c * cos * cos - 2 * s * c * cos - ((M + s * cos) / sin).Pow(2) + (s + separation);
        return Series.Solve(Axis.Theta, -cos / sin, -potential, value, slope);
    }
}
