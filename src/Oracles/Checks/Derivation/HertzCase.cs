using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference.Derivation;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>
/// A Hertz potential near a point, with no help from the solver. An identity holds for every solution of Teukolsky's
/// equation, so the frequency, lambda, and the values and slopes that the seed draws are all arbitrary.
/// </summary>
internal sealed record HertzCase(double Spin, Complex R, double Theta, Complex Omega, int M, Complex Lambda, int Seed)
{
    /// <summary>A case with nothing special about it.</summary>
    public static HertzCase Generic { get; } = new(0.7, new(3, 0.5), 1.1, new(0.5, -0.1), 2, new(1.5, 0.4), 1);

    /// <summary>Added to lambda in the angular equation alone, which spoils the potential on purpose.</summary>
    public double LambdaMismatch { get; init; }

    public static HertzCase Draw(Random random, double spin) => new(
        spin,
        SamplePoint.Radius(random),
        SamplePoint.Angle(random),
        new Complex(random.NextReal(-1, 1), random.NextReal(-0.7, 0)),
        random.Next(-3, 4),
        new Complex(random.NextReal(0, 10), random.NextReal(-2, 2)),
        random.Next(1000));

    public TeukolskyEquation Equation() => new(new KerrPoint(Spin, R, Theta), Omega, M, Lambda);

    /// <summary>The radial and angular factors of Psi-bar, and a whole Psi that is unrelated to it.</summary>
    public (Series Radial, Series Angular, Series Psi) Solutions(TeukolskyEquation equation)
    {
        var random = new Random(Seed);
        Complex Unit() => Complex.FromPolarCoordinates(1, 2 * Math.PI * random.NextDouble());
        TeukolskyEquation angular = equation with { Lambda = Lambda + LambdaMismatch };
        return (
            equation.Radial(2, Unit(), Unit()),
            angular.Angular(-2, Unit(), Unit()),
            equation.Radial(2, Unit(), Unit()) * angular.Angular(2, Unit(), Unit()) * equation.Wave);
    }

    /// <summary>Cases that take one more of their numbers from <see cref="Generic"/>. The spin stays.</summary>
    public IEnumerable<HertzCase> Shrink() => new[]
    {
        Generic with { Spin = Spin },
        this with { R = Generic.R, Theta = Generic.Theta },
        this with { Omega = Generic.Omega, M = Generic.M, Lambda = Generic.Lambda },
    }.Where(simpler => simpler != this);

    public override string ToString() => FormattableString.Invariant(
        $"a = {Spin}, r = {R}, theta = {Theta}, omega = {Omega}, m = {M}, lambda = {Lambda}, data seed {Seed}");
}
