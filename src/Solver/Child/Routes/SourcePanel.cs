namespace QnmVerify.Solver.IndependentRoutes;

/// <summary>
/// The source on one straight piece of a contour, interpolated so that an integrator can ask for it anywhere. The
/// paper uses linear splines for this; a Chebyshev series keeps all the digits.
/// </summary>
internal sealed class SourcePanel
{
    private const double ResolvedTail = 1e-13;
    private const double NoisyTail = 1e-8;
    private const int MaxHalvings = 4;
    private static readonly ChebyshevGrid Grid = new(20);

    private readonly Parts[] coefficients;

    // The last coefficients beside the source at the panel's weaker end.
    private readonly double tail;
    private readonly bool isFinal;

    private SourcePanel(Complex from, Complex to, ReadOnlySpan<Parts> values, double tailBeforeHalving)
    {
        (From, To) = (from, to);
        coefficients = Grid.Coefficients(values);
        tail = (coefficients[^1].Size() + coefficients[^2].Size()) / Math.Min(values[0].Size(), values[^1].Size());

        // A small tail that halving did not shrink is the source's own rounding.
        isFinal = !(tail > ResolvedTail) || (tail < NoisyTail && tail > tailBeforeHalving / 100);
    }

    public Complex From { get; }

    public Complex To { get; }

    /// <summary>Panels from each corner to the next, halved until they resolve the source.</summary>
    public static List<SourcePanel> Cover(ChildProblem problem, IReadOnlyList<Complex> corners, CancellationToken ct)
    {
        List<Complex> ends = [.. corners];
        List<SourcePanel> panels = [];
        for (int halvings = 0; halvings <= MaxHalvings; halvings++)
        {
            ct.ThrowIfCancellationRequested();
            Parts[] values = problem.Source([.. ends.Zip(ends.Skip(1), Grid.Between).SelectMany(nodes => nodes)]);
            panels = [.. Refit(panels, ends, values)];
            if (panels.TrueForAll(panel => panel.isFinal))
            {
                break;
            }

            ends = [corners[0], .. panels.SelectMany(panel => panel.NextEnds())];
        }

        return panels;
    }

    /// <summary>F at the point that lies this fraction of the way from <see cref="From"/> to <see cref="To"/>.</summary>
    public Parts At(double fraction) => ChebyshevGrid.Sum(coefficients, (2 * fraction) - 1);

    private static IEnumerable<SourcePanel> Refit(List<SourcePanel> previous, List<Complex> ends, Parts[] values)
    {
        List<SourcePanel> origins = [.. previous.SelectMany(panel => panel.NextEnds().Select(_ => panel))];
        for (int i = 0; i < ends.Count - 1; i++)
        {
            SourcePanel? origin = origins.ElementAtOrDefault(i);
            yield return origin is { isFinal: true }
                ? origin
                : new SourcePanel(
                    ends[i],
                    ends[i + 1],
                    values.AsSpan(i * Grid.Count, Grid.Count),
                    origin?.tail ?? double.PositiveInfinity);
        }
    }

    private Complex[] NextEnds() => isFinal ? [To] : [(From + To) / 2, To];
}
