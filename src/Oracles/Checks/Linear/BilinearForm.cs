using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>The bilinear form eq:bil between two modes of one m, with an operator between them.</summary>
internal sealed class BilinearForm
{
    private static readonly Complex I = Complex.ImaginaryOne;

    private readonly RadialTeukolsky equation;
    private readonly Complex omegaSum;
    private readonly List<(Complex Weight, RadialPoint Point)> nodes = [];
    private readonly Complex[] harmonics;

    public BilinearForm(QuasinormalMode left, QuasinormalMode right, int s, Contour contour)
    {
        (equation, omegaSum) = (RadialTeukolsky.Of(right, s), left.Omega + right.Omega);
        foreach ((Complex R, Complex Weight)[] arm in contour.Arms(equation, omegaSum))
        {
            Complex[] radii = [.. arm.Select(node => node.R)];
            IReadOnlyList<RadialPoint> first = left.Radial(s).Along(radii);
            IReadOnlyList<RadialPoint> second = ReferenceEquals(left, right) ? first : right.Radial(s).Along(radii);
            nodes.AddRange(arm.Select((node, i) =>
                (node.Weight * Complex.Pow(equation.Delta(node.R), s) * first[i].Value, second[i])));
        }

        // The harmonic of spin weight +2 is that of -2, reflected in the equator.
        harmonics = Sphere.Tabulate(theta => s < 0 ? theta : Math.PI - theta)
            .Select(theta => left.Harmonic.Evaluate(theta) * right.Harmonic.Evaluate(theta)).ToArray();
    }

    /// <summary>
    /// The form of a radial operator, given by what it makes of the right mode, plus a function of theta.
    /// </summary>
    public Complex Of(Func<RadialPoint, Complex> radial, Func<double, Complex> angular) =>
        (Radial(radial) * Angular(_ => 1)) + (Radial(point => point.Value) * Angular(angular));

    /// <summary>The form of (T(omega_a) - T(omega_b)) / (omega_a - omega_b), times a power of r.</summary>
    /// <remarks>For a mode with itself the weight is dT/d omega, and the form is the mode's norm.</remarks>
    public Complex Weighted(int power = 0)
    {
        (double a, int s) = (equation.A, equation.S);

        Complex RadialWeight(Complex r) => (-2 * I * s * r) + (((-omegaSum * Complex.Pow((r * r) + (a * a), 2))
            + (4 * equation.M * a * r) + (2 * I * s * ((r * r) - (a * a)))) / equation.Delta(r));

        Complex AngularWeight(double theta) =>
            (omegaSum * Math.Pow(a * Math.Sin(theta), 2)) + (2 * s * a * Math.Cos(theta));

        Complex Moment(RadialPoint point) => point.Value * Complex.Pow(point.R, power);

        return (Radial(point => RadialWeight(point.R) * Moment(point)) * Angular(_ => 1))
            + (Radial(Moment) * Angular(AngularWeight));
    }

    private Complex Radial(Func<RadialPoint, Complex> f) =>
        nodes.Aggregate(Complex.Zero, (sum, node) => sum + (node.Weight * f(node.Point)));

    private Complex Angular(Func<double, Complex> f) => Sphere.Integrate(i => harmonics[i] * f(Sphere.Angles[i]));
}
