using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class SphericalBasisCheck : ChannelCheck
{
    // Beyond this many steps in l, at these spins, a child adds less than 1e-13.
    private const int Neighbours = 10;

    public override string Name => "spherical-basis";

    public override string Statement =>
        "A ratio in the spherical basis is the sum of the spheroidal children, projected on the spherical harmonic, "
        + "over the parents' own projections. The harmonics are found by shooting and projected by quadrature.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
        [ChannelCase.Of("220", "3,1,0", 4, 0.7), ChannelCase.Of("220", "2,-1,0", 3, 0.3)];

    protected override int ThoroughCount => 8;

    public override ChannelCase Generate(Random random) => random.NextPromisedChannel(maxL: 3, maxN: 1, maxSpin: 0.8);

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        (Complex omega1, Complex omega2) = (Tested.Mode(first, c.Spin).Omega, Tested.Mode(second, c.Spin).Omega);

        Complex Mixing(int spheroidalL, int sphericalL, int m, Complex omega)
        {
            var equation = new AngularTeukolsky(-2, m, c.Spin.Value * omega);
            Complex guess = Tested.Harmonic(-2, spheroidalL, m, equation.C).SeparationConstant;
            return Sphere.Coefficient(equation.Tabulate(spheroidalL, guess), -2, sphericalL, m);
        }

        RatioParts sum = default;
        for (int childL = new Channel(first, second).L; childL <= l + Neighbours; childL++)
        {
            sum += Mixing(childL, l, c.Channel.M, omega1 + omega2)
                * (RatioParts)Tested.Solve(c with { Channel = new Channel(first, second, childL) });
        }

        Complex parents = Mixing(first.L, first.L, first.M, omega1) * Mixing(second.L, second.L, second.M, omega2);
        QuadraticRatio spherical = Tested.Solve(c, new RatioOptions { Basis = HarmonicBasis.Spherical });
        return RatioParts.Compare(spherical, (1 / parents * sum) with { Error = Promised });
    }
}
