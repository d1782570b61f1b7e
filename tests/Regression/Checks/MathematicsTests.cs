using System.Numerics;
using QnmVerify.Oracles.Reference;

namespace QnmVerify.Tests.Regression;

public class MathematicsTests
{
    [Test]
    public void Three_j_symbols_have_their_closed_values_and_signs()
    {
        Assert.That(Wigner.ThreeJ(1, 1, 0, 0, 0, 0), Is.EqualTo(-1 / Math.Sqrt(3)).Within(1e-15));
        Assert.That(Wigner.ThreeJ(1, 1, 1, 1, -1, 0), Is.EqualTo(1 / Math.Sqrt(6)).Within(1e-15));
        Assert.That(Wigner.ThreeJ(2, 3, 5, 2, 3, -5), Is.EqualTo(1 / Math.Sqrt(11)).Within(1e-15));
        Assert.That(Wigner.ThreeJ(2, 2, 3, 0, 0, 0), Is.Zero);
        Assert.That(Wigner.ThreeJ(2, 2, 5, 2, 2, -4), Is.Zero);
    }

    [Test]
    public void Three_j_symbols_are_normalised_at_large_j() => Assert.That(
        Enumerable.Range(-20, 41).Sum(m => 121 * Math.Pow(Wigner.ThreeJ(20, 45, 60, m, 7 - m, -7), 2)),
        Is.EqualTo(1).Within(1e-14));

    [TestCase(1, 1, 16)]
    [TestCase(0, 0, 16)]
    [TestCase(1, 0.998, 2.6)]
    [TestCase(1, -1, 0)]
    [TestCase(1, double.NaN, 0)]
    public void Agreeing_digits_are_rounded_down(double theirs, double ours, double digits) =>
        Assert.That(Agreement.Digits(theirs, ours), Is.EqualTo(digits));

    [Test]
    public void A_zero_is_followed_past_a_close_neighbour()
    {
        // The zeros of z^2 = w^2 come within 0.02 of each other as w passes the origin.
        static Complex W(double t) => new(2 * t - 1, 0.01);

        Complex end = ComplexRoot.Follow((t, z0) => ComplexRoot.Near(z => (z * z) - (W(t) * W(t)), z0), W(0), 1e-3);

        Assert.That((end - W(1)).Magnitude, Is.LessThan(1e-14));
    }
}
