using MathNet.Numerics.Integration;
using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>The paper's contour around the cut of X: down left of r+, across below it, and up on its right.</summary>
/// <param name="Left">How far left of r+ the left side passes, in units of b: less than 2, where r- is.</param>
/// <param name="Right">How far right of r+ the right side passes, in the mode's <see cref="Unit"/>.</param>
/// <param name="Depth">How far below r+ the bottom passes, in the same unit.</param>
internal sealed record Contour(double Left, double Right, double Depth)
{
    // Math.NET tabulates this order.
    private static readonly GaussLegendreRule Rule = new(-1, 1, 16);

    /// <summary>A contour near the horizon, where integrands cancel least.</summary>
    public static Contour Tight { get; } = new(0.8, 1.4, 0.6);

    /// <summary>The corners of eq:contour_corner_infos: Re r = 1 and 3, and Im r = -5.</summary>
    public static Contour Paper { get; } = new(1, 0, 0) { IsPapers = true };

    private bool IsPapers { get; init; }

    public static Contour Draw(Random random) =>
        new(random.NextReal(0.5, 1.1), random.NextReal(1.2, 1.8), random.NextReal(0.4, 0.8));

    /// <summary>Gauss nodes and weights on each of the two arms, from the bottom left corner outwards.</summary>
    /// <param name="equation">Gives the horizons, and the side of the cut.</param>
    /// <param name="omega">The integrand goes as exp(i omega r).</param>
    public IEnumerable<(Complex R, Complex Weight)[]> Arms(RadialTeukolsky equation, Complex omega)
    {
        double side = Math.Sign(omega.Real);
        double b = equation.OuterHorizon - 1;
        (double right, double depth) = IsPapers ? (2 - b, 5) : (Right * Unit(equation), Depth * Unit(equation));
        Complex leftCorner = equation.Beyond(new Complex(-Left * b, -depth));
        Complex rightCorner = equation.Beyond(new Complex(right, -depth));

        // The exponential must overcome a power of r that grows with the damping.
        double rate = Math.Abs(omega.Real);
        double height = side * (36 + ((6 - (2 * omega.Imaginary)) * Math.Log(70 / rate))) / rate;
        yield return [.. Line(leftCorner, new Complex(leftCorner.Real, height)).Select(n => (n.R, -n.Weight))];
        yield return [.. Line(leftCorner, rightCorner), .. Line(rightCorner, new Complex(rightCorner.Real, height))];

        IEnumerable<(Complex R, Complex Weight)> Line(Complex from, Complex to)
        {
            for (double done = 0, total = (to - from).Magnitude; done < total;)
            {
                Complex direction = (to - from) / total;
                Complex start = from + (done * direction);
                double length = Math.Min(total - done, 2 * equation.Reach(start));
                for (int i = 0; i < Rule.Order; i++)
                {
                    Complex half = direction * length / 2;
                    yield return (start + (half * (1 + Rule.GetAbscissa(i))), half * Rule.GetWeight(i));
                }

                done = length == total - done ? total : done + length;
            }
        }
    }

    public override string ToString() =>
        IsPapers ? "the paper's contour" : Invariant($"contour left {Left}, right {Right}, depth {Depth}");

    /// <summary>
    /// The distance from r+ at which a mode's integrands cancel least: small for one that turns with a fast horizon.
    /// </summary>
    private static double Unit(RadialTeukolsky equation)
    {
        double b = equation.OuterHorizon - 1;
        return Math.Min(1, b * Math.Max(1, Math.Abs(equation.Sigma.Real)));
    }
}
