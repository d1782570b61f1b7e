using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

/// <summary>An integral, with the sum of the sizes of its terms, to which its error is proportional.</summary>
internal readonly record struct Integral(Complex Value, double Terms)
{
    public static Integral operator +(Integral f, Integral g) => new(f.Value + g.Value, f.Terms + g.Terms);

    public static Integral operator *(Complex factor, Integral f) => new(factor * f.Value, factor.Magnitude * f.Terms);
}

/// <summary>The bilinear form of Eq. (83), eq:bil, between two modes of one m, with an operator between them.</summary>
internal sealed class BilinearForm(SampledWave left, SampledWave right)
{
    // What doubles leave of each term, and the loosest tolerance that still tests something.
    private const double TermError = 1e-12;
    private const double MaxTolerance = 1e-4;

    private static readonly Complex I = Complex.ImaginaryOne;

    /// <summary>The integral of the two harmonics' product.</summary>
    public Complex AngularNorm => Angular(_ => 1);

    /// <summary>The tolerance of an integral whose terms are so many times its scale.</summary>
    /// <exception cref="SkippedCaseException">They cancel so much that nothing would be tested.</exception>
    public static double Tolerance(Examinee subject, double cancellation) => TermError * cancellation > MaxTolerance
        ? throw CancelsTooMuch()
        : subject.Tolerance(Math.Max(1e-10, TermError * cancellation), 30 * cancellation);

    public static SkippedCaseException CancelsTooMuch() =>
        new("the integral cancels more digits than doubles can spare");

    /// <summary>
    /// The form of a radial operator, given by what it makes of the right mode, plus a function of θ.
    /// </summary>
    public Integral Of(Func<OdeState, Complex> radial, Func<double, Complex> angular) =>
        (AngularNorm * Radial(radial)) + (Angular(angular) * Radial(point => point.Value));

    /// <summary>The form of (T(omega_a) - T(omega_b)) / (omega_a - omega_b), times a power of r.</summary>
    /// <remarks>For a mode with itself the weight is dT/d omega, and the form is the mode's norm.</remarks>
    public Integral Weighted(int power = 0)
    {
        RadialTeukolsky e = right.Equation;
        (double a, int s, Complex omegaSum) = (e.A, e.S, left.Equation.Omega + e.Omega);

        Complex RadialWeight(Complex r) => (-2 * I * s * r) + (((-omegaSum * ((r * r) + (a * a)) * ((r * r) + (a * a)))
            + (4 * e.M * a * r) + (2 * I * s * ((r * r) - (a * a)))) / e.Delta(r));

        Complex AngularWeight(double theta) =>
            (omegaSum * Math.Pow(a * Math.Sin(theta), 2)) + (2 * s * a * Math.Cos(theta));

        Complex Moment(OdeState point) => power == 0 ? point.Value : point.Value * Complex.Pow(point.At, power);

        return (AngularNorm * Radial(point => RadialWeight(point.At) * Moment(point)))
            + (Angular(AngularWeight) * Radial(Moment));
    }

    private Integral Radial(Func<OdeState, Complex> f)
    {
        Contour contour = right.Contour;
        Complex monodromy = Complex.Exp(contour.Direction * (left.LogMonodromy + right.LogMonodromy));
        return Sum(contour.Line, left.Line, right.Line)
            + (1 / (monodromy - 1) * Sum(contour.Loop, left.Loop, right.Loop));

        Integral Sum(IReadOnlyList<ContourNode> nodes, OdeState[] first, OdeState[] second) => nodes
            .Select(node => node.Weight * Complex.Pow(right.Equation.Delta(node.R), right.Equation.S))
            .Select((weight, i) => weight * first[i].Value * f(second[i]))
            .Aggregate(default(Integral), (sum, term) => sum + new Integral(term, term.Magnitude));
    }

    private Complex Angular(Func<double, Complex> f) =>
        Sphere.Integrate(i => left.Harmonic[i] * right.Harmonic[i] * f(Sphere.Angles[i]));
}
