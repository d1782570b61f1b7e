using MathNet.Numerics.Integration;
using QnmVerify.Oracles.Reference;

namespace QnmVerify.Oracles.Checks;

/// <summary>A node of a quadrature along a contour.</summary>
/// <param name="R">The radius.</param>
/// <param name="Weight">The weight, with the direction of the contour.</param>
/// <param name="Turns">How often the contour has crossed the cut of X to get here, counted anticlockwise.</param>
internal readonly record struct ContourNode(Complex R, Complex Weight, int Turns = 0);

/// <summary>
/// A quadrature for the integral from the horizon to infinity, which diverges on the real axis and is defined by
/// analytic continuation: that along a line, plus that round a loop about r₊ divided by its monodromy less 1.
/// </summary>
/// <param name="Line">The nodes from some point out to infinity. It may be empty.</param>
/// <param name="Loop">The nodes from that point once round r₊, or as far as the integrand matters.</param>
/// <param name="Direction">1 if the loop runs anticlockwise, and −1 if clockwise.</param>
internal sealed record Contour(IReadOnlyList<ContourNode> Line, IReadOnlyList<ContourNode> Loop, int Direction)
{
    // Math.NET tabulates this order.
    private static readonly GaussLegendreRule Rule = new(-1, 1, 16);

    /// <summary>
    /// The paper's contour, with the corners of Eq. (104), eq:contour_corner_infos: down at Re r = 3, across at
    /// Im r = −5, and up at Re r = 1. It is one loop, from infinity round r₊ and back.
    /// </summary>
    public static Contour Paper(RadialTeukolsky equation)
    {
        // The exponential must overcome a power of r that grows with the damping.
        double rate = 2 * Math.Abs(equation.Omega.Real);
        double height = (36 + ((6 - (4 * equation.Omega.Imaginary)) * Math.Log(70 / rate))) / rate;
        int side = Math.Sign(equation.Omega.Real);
        Complex[] corners = [new(3, side * height), new(3, side * -5), new(1, side * -5), new(1, side * height)];
        return new Contour(
            [], [.. corners.Zip(corners.Skip(1)).SelectMany(leg => Straight(equation, leg.First, leg.Second))], -side);
    }

    /// <summary>Gauss nodes on a straight line, in panels of a few radians of the local wave.</summary>
    public static IEnumerable<ContourNode> Straight(RadialTeukolsky equation, Complex from, Complex to)
    {
        for (double done = 0, total = (to - from).Magnitude; done < total;)
        {
            Complex direction = (to - from) / total;
            Complex start = from + (done * direction);
            double length = Math.Min(total - done, 2 * equation.Reach(start));
            for (int i = 0; i < Rule.Order; i++)
            {
                Complex half = direction * length / 2;
                yield return new ContourNode(start + (half * (1 + Rule.GetAbscissa(i))), half * Rule.GetWeight(i));
            }

            done = length == total - done ? total : done + length;
        }
    }
}
