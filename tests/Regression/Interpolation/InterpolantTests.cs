using System.Numerics;
using QnmVerify.Oracles.Checks;
using QnmVerify.Solver;
using QnmVerify.Solver.Interpolation;

namespace QnmVerify.Tests.Regression;

public sealed class InterpolantTests
{
    private static readonly ModeId Fundamental = new(2, 2, 0);

    private static PiecewiseChebyshev Interpolate(Func<double, Complex> f, double error = 0, params double[] jumps) =>
        PiecewiseChebyshev.Build("It", a => new([f(a)], error), jumps, InterpolantOptions.Default, default);

    private static double WorstMiss(PiecewiseChebyshev pieces, Func<double, Complex> f) =>
        pieces.Breaks.Zip(pieces.Breaks.Skip(1))
            .SelectMany(piece => Enumerable.Range(0, 50).Select(i => double.Lerp(piece.First, piece.Second, i / 50.0)))
            .Max(a => (pieces.View.Value(a) - f(a)).Magnitude);

    [TestCase(1e-2, 1)]
    [TestCase(1e-5, 1e-4)]
    [TestCase(1e-3, 1e-9)]
    public void The_error_holds_beside_a_pole(double distance, double residue)
    {
        Complex F(double a) => Math.Sqrt(1 - a) + residue / new Complex(a - 0.3137, distance);
        PiecewiseChebyshev pieces = Interpolate(F);

        // Rounding a spin moves the function by 1e-16 of its slope, which no interpolant can beat.
        double slope = residue / (distance * distance);
        Assert.That(pieces.Error, Is.InRange(WorstMiss(pieces, F), 1e-10 + 1e-14 * slope));
    }

    [Test]
    public void The_error_includes_that_of_the_samples()
    {
        PiecewiseChebyshev pieces = Interpolate(a => Math.Exp(a) + 1e-6 * Math.Sin(1e7 * a), error: 1e-6);
        Assert.That(pieces.Error, Is.InRange(WorstMiss(pieces, a => Math.Exp(a)), 3e-5));
    }

    [Test]
    public void A_jump_is_a_break_if_it_is_known_and_is_refused_by_name_if_not()
    {
        static Complex Step(double a) => a < 0.25 ? a : a + 1e-6;
        Assert.That(WorstMiss(Interpolate(Step, 0, 0.25), Step), Is.LessThan(1e-13));
        Assert.That(
            () => Interpolate(Step),
            Throws.TypeOf<ConvergenceException>().With.Message.Match("jumps .* a = 0.(25|249999)"));
    }

    [Test]
    public void Components_share_their_pieces()
    {
        var pieces = PiecewiseChebyshev.Build(
            "It", a => new([Math.Exp(a), 1 / new Complex(a, 0.01)], 0), [], InterpolantOptions.Default, default);
        var values = new Complex[2];
        pieces.Evaluate(0.003, values);
        Assert.That((values[0] - Math.Exp(0.003)).Magnitude, Is.LessThan(pieces.Error));
        Assert.That((values[1] - 1 / new Complex(0.003, 0.01)).Magnitude, Is.LessThan(pieces.Error));
    }

    [Test]
    public void Threads_do_not_change_the_coefficients()
    {
        SpinInterpolant one = SpinInterpolant.OfFrequency(Fundamental);
        SpinInterpolant many = SpinInterpolant.OfFrequency(Fundamental, new() { Threads = 3 });
        Assert.That(many.Breaks, Is.EqualTo(one.Breaks));
        Assert.That(many.Coefficients(2).ToArray(), Is.EqualTo(one.Coefficients(2).ToArray()));
    }

    [Test]
    public void The_check_fails_for_an_interpolant_of_a_slightly_different_function()
    {
        InterpolantCase right = InterpolantCase.Frequency(Fundamental, 0, 0.5);
        InterpolantCase wrong = right with { Solve = spin => (right.Solve(spin).Value + 1e-10 * spin.Value, 0) };
        Assert.That(new InterpolantsCheck().Evaluate(right).Passed, Is.True);
        Assert.That(new InterpolantsCheck().Evaluate(wrong).Passed, Is.False);
    }
}
