using MathNet.Numerics.Integration;
using QnmVerify.Oracles.Reference.Derivation;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The second-order source of two modes at one radius, from their metrics alone.</summary>
internal sealed class DerivedSource(Channel channel, Spin spin, Complex r)
{
    private readonly ModeWave first = new(QuasinormalMode.Solve(channel.First, spin), r);
    private readonly ModeWave second = new(QuasinormalMode.Solve(channel.Second, spin), r);

    /// <summary>Holds the solver's three parts against derived ones, each on its own scale.</summary>
    public static Outcome Compare(Parts solver, (Complex Value, double Scale)[] derived)
    {
        Outcome Part(string name, Complex actual, (Complex Value, double Scale) expected) =>
            new((actual - expected.Value).Magnitude / expected.Scale, PrintedCheck.Tolerance) { Detail = name };
        return Outcome.Worst(
            Part("direct", solver.Direct, derived[0]),
            Part("mirror1", solver.Mirror1, derived[1]),
            Part("mirror2", solver.Mirror2, derived[2]));
    }

    /// <summary>Gamma-bar^4 Sigma S4 / (Delta^2 X1 X2): direct, mirror1 and mirror2.</summary>
    public Complex[] At(double theta)
    {
        var point = new KerrPoint(spin.Value, r, theta);
        Complex weight = (point.GammaBar.Pow(4) * point.Sigma / point.Delta.Pow(2)).Value;
        Complex Cross(LinearWave p, LinearWave q) => weight * (p.SourceOn(q) + q.SourceOn(p)).Value;

        LinearWave direct1 = first.At(point, HertzPart.Direct);
        LinearWave mirror1 = first.At(point, HertzPart.Mirror);
        if (channel.First == channel.Second)
        {
            // One wave is squared: the direct part occurs once, and the two mirror parts share one cross term.
            Complex shared = Cross(mirror1, direct1) / 2;
            return [weight * direct1.SourceOn(direct1).Value, shared, shared];
        }

        LinearWave direct2 = second.At(point, HertzPart.Direct);
        return [Cross(direct1, direct2), Cross(mirror1, direct2), Cross(second.At(point, HertzPart.Mirror), direct1)];
    }

    /// <summary>
    /// Q / (X Delta^2) of Eq. (70), <c>eq:2nd_equation_with_angular_projection</c>, for each part, and the same
    /// integral of the integrand's magnitude, which sets the scale of its rounding.
    /// </summary>
    public (Complex Value, double Scale)[] Projected(SpheroidalHarmonic child)
    {
        // Math.NET's rule is accurate up to order 37, which covers l1 + l2 + l up to 38.
        var rule = new GaussLegendreRule(-1, 1, 18 + (channel.First.L + channel.Second.L + channel.L) / 2);
        var sums = new (Complex Value, double Scale)[3];
        Complex norm = 0;
        for (int node = 0; node < rule.Order; node++)
        {
            double theta = Math.Acos(rule.GetAbscissa(node));
            Complex harmonic = child.Evaluate(theta);
            norm += rule.GetWeight(node) * harmonic * harmonic;
            Complex[] terms = Array.ConvertAll(At(theta), source => -2 * rule.GetWeight(node) * harmonic * source);
            sums = [.. sums.Zip(terms, (sum, term) => (sum.Value + term, sum.Scale + term.Magnitude))];
        }

        return Array.ConvertAll(sums, sum => (sum.Value / norm, sum.Scale / norm.Magnitude));
    }
}
