using QnmVerify.Oracles.Reference;

namespace QnmVerify.Oracles.Checks;

/// <summary>A subject's mode of one spin weight, sampled along a contour and over the sphere.</summary>
internal sealed class SampledWave
{
    public SampledWave(AnsweredMode mode, int s, Contour contour)
    {
        (Equation, Contour) = (mode.Radial(s), contour);
        LogMonodromy = Math.Tau * Equation.Sigma;
        (Line, Loop) = (Sample(contour.Line), Sample(contour.Loop));
        HasSlopes = mode.HasSlopes;

        // The harmonic of the opposite spin weight is the mode's own, reflected in the equator.
        SampledHarmonic harmonic = mode.Harmonic();
        Harmonic = Sphere.Tabulate(theta => harmonic.Value(s == mode.Case.Mode.SpinWeight ? theta : Math.PI - theta));

        // A contour that comes in from infinity is asked for in two arms, each from the horizon outwards.
        OdeState[] Sample(IReadOnlyList<ContourNode> nodes)
        {
            int turn = contour.Line.Count > 0 || nodes.Count == 0 ? 0 : nodes.Count / 2;
            return [.. Ask([.. nodes.Take(turn).Reverse()]).Reverse(), .. Ask([.. nodes.Skip(turn)])];
        }

        IEnumerable<OdeState> Ask(ContourNode[] nodes) =>
            nodes.Length == 0 ? [] : mode.RadialAt(s, [.. nodes.Select(node => node.R)]).Zip(nodes, Continued);
    }

    public RadialTeukolsky Equation { get; }

    public Contour Contour { get; }

    /// <summary>The logarithm of the factor that R gains on one anticlockwise turn about r₊.</summary>
    public Complex LogMonodromy { get; }

    public OdeState[] Line { get; }

    public OdeState[] Loop { get; }

    public bool HasSlopes { get; }

    /// <summary>The harmonic at the angles of <see cref="Sphere"/>.</summary>
    public Complex[] Harmonic { get; }

    private OdeState Continued(OdeState point, ContourNode node)
    {
        Complex factor = Complex.Exp(node.Turns * LogMonodromy);
        return new OdeState(point.At, factor * point.Value, factor * point.Slope);
    }
}
