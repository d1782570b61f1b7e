using System.Numerics;
using QnmVerify.Oracles.Reference.Derivation;

namespace QnmVerify.Tests.Regression.Derivation;

public class SeriesTests
{
    private static readonly Series R = Series.Along(Axis.R, [2, 1]);
    private static readonly Series Theta = Series.Along(Axis.Theta, [1, 1]);

    [TestCase(0, 0, 1)]
    [TestCase(1, 0, -1)]
    [TestCase(2, 1, -6)]
    [TestCase(3, 3, 720)]
    [TestCase(0, 6, 720)]
    public void A_quotient_has_its_exact_mixed_derivatives(int inR, int inTheta, double signedFactorial)
    {
        Operator derivative = Operator.Partial(Axis.R).Pow(inR) * Operator.Partial(Axis.Theta).Pow(inTheta);
        double expected = signedFactorial * Math.Pow(3, inTheta) / Math.Pow(5, inR + inTheta + 1);
        Assert.That(derivative[1 / (R + 3 * Theta)].Value.Real, Is.EqualTo(expected).Within(1e-12).Percent);
    }

    [Test]
    public void A_differential_equation_gives_every_derivative()
    {
        // r^-2 solves f'' = -f'/r + 4 f/r^2.
        Series solution = Series.Solve(Axis.R, -1 / R, 4 / (R * R), 0.25, -0.25);
        Assert.That(Operator.Partial(Axis.R).Pow(6)[solution].Value.Real, Is.EqualTo(5040.0 / 256).Within(1e-12));
    }

    [Test]
    public void A_product_adds_the_frequencies()
    {
        Series product = Series.Wave(0.5, 2) * Series.Wave(0.25, -3);
        Assert.That(
            new[] { product.Derivative(Axis.T).Value, product.Derivative(Axis.Phi).Value },
            Is.EqualTo(new Complex[] { new(0, -0.75), new(0, -1) }));
    }

    [Test]
    public void A_seventh_derivative_is_refused() =>
        Assert.That(() => Operator.Partial(Axis.R).Pow(7)[R], Throws.InvalidOperationException);

    [Test]
    public void A_sum_of_unlike_frequencies_is_refused() =>
        Assert.That(() => Series.Wave(0.5, 2) + R, Throws.InvalidOperationException);
}
