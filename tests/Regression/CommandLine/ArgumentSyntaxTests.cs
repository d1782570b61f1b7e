using System.Globalization;
using System.Numerics;
using QnmVerify.Data;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;

namespace QnmVerify.Tests.Regression;

public class ArgumentSyntaxTests
{
    [TestCase("0.7", "0.7")]
    [TestCase("0, 0.5,\u22120.9", "0 0.5 -0.9")]
    [TestCase("0.1:0.3:0.1", "0.1 0.2 0.3")]
    [TestCase("0.3:-0.3:-0.3", "0.3 0 -0.3")]
    [TestCase("0:0.25:1e-1", "0 0.1 0.2")]
    [TestCase("0.5:0.5:0.1", "0.5")]
    [TestCase("-0,0.1:0.2:0.1,0.9,0.98:0.99:0.01", "0 0.1 0.2 0.9 0.98 0.99")]
    public void Spins_are_read_as_written(string text, string expected) => Assert.That(
        string.Join(' ', Spins(text).Select(s => s.ToString(CultureInfo.InvariantCulture))), Is.EqualTo(expected));

    [Test]
    public void A_range_has_no_rounding_drift() =>
        Assert.That(Spins("-0.9999:0.9999:0.0001"), Is.EqualTo(Enumerable.Range(-9999, 19999).Select(i => i / 1e4)));

    [Test]
    public void A_million_spins_are_allowed() =>
        Assert.That(SpinGrid.Parse("-0.5:0.499999:1e-6").Count, Is.EqualTo(1_000_000));

    [TestCase("-1", -1, 0)]
    [TestCase("i", 0, 1)]
    [TestCase("-i", 0, -1)]
    [TestCase("1-i", 1, -1)]
    [TestCase("-2.5j", 0, -2.5)]
    [TestCase("1e-3i", 0, 1e-3)]
    [TestCase("-1e+2+3E-1i", -100, 0.3)]
    [TestCase("(0.6 - 0.8j)", 0.6, -0.8)]
    public void Complex_numbers_are_read_and_written(string text, double re, double im)
    {
        Complex value = NumberSyntax.ParseComplex(text, "x");

        Assert.That(value, Is.EqualTo(new Complex(re, im)));
        Assert.That(NumberSyntax.ParseComplex(NumberSyntax.Format(value), "x"), Is.EqualTo(value));
    }

    [Test]
    public void Malformed_complex_numbers_are_refused(
        [Values("", "1+2", "ii", "1++2i", "1,2", "1e999i", "()")] string text) =>
        Assert.That(() => NumberSyntax.ParseComplex(text, "x"), Throws.TypeOf<InputException>());

    private static IEnumerable<double> Spins(string text)
    {
        SpinGrid grid = SpinGrid.Parse(text);
        return Enumerable.Range(0, grid.Count).Select(i => grid[i].Value);
    }
}
