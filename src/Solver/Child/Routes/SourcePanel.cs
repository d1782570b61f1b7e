namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// The source on one straight piece of a contour, interpolated so that an integrator can ask for it anywhere. The
/// paper uses linear splines for this; a Chebyshev series keeps all the digits.
/// </summary>
internal sealed class SourcePanel(Complex from, Complex to, double tailBeforeHalving)
{
    private const double NoisyTail = 1e-8;
    private const int MaxHalvings = 4;
    private static readonly ChebyshevGrid Grid = new(20);

    private Parts[] coefficients = [];

    // The last coefficients, relative to the source at the panel's weaker end.
    private double tail;

    public Complex From => from;

    public Complex To => to;

    /// <summary>Panels from each corner to the next, halved until the source has this relative error.</summary>
    public static List<SourcePanel> Cover(
        ChildProblem problem, List<Complex> corners, double error, CancellationToken ct)
    {
        var panels = corners.Zip(corners.Skip(1), (from, to) => new SourcePanel(from, to, double.MaxValue)).ToList();
        for (int halvings = 0; ; halvings++)
        {
            ct.ThrowIfCancellationRequested();
            List<SourcePanel> fresh = panels.FindAll(panel => panel.coefficients.Length == 0);
            Parts[] values = problem.Source([.. fresh.SelectMany(panel => Grid.Between(panel.From, panel.To))]);
            for (int i = 0; i < fresh.Count; i++)
            {
                fresh[i].Fit(values.AsSpan(i * Grid.Count, Grid.Count));
            }

            if (halvings == MaxHalvings || !panels.Exists(panel => panel.IsTooLong(error)))
            {
                return panels;
            }

            panels = [.. panels.SelectMany(panel => panel.IsTooLong(error) ? panel.Halves() : [panel])];
        }
    }

    /// <summary>F at this fraction of the way from <see cref="From"/> to <see cref="To"/>.</summary>
    public Parts At(double fraction) => ChebyshevGrid.Sum(coefficients, (2 * fraction) - 1);

    private void Fit(ReadOnlySpan<Parts> values)
    {
        coefficients = Grid.Coefficients(values);
        tail = (coefficients[^1].Size() + coefficients[^2].Size()) / Math.Min(values[0].Size(), values[^1].Size());
    }

    // A small tail that halving did not shrink is the source's own rounding.
    private bool IsTooLong(double error) => tail > error && (tail > NoisyTail || tail < tailBeforeHalving / 100);

    private SourcePanel[] Halves() => [new(from, (from + to) / 2, tail), new((from + to) / 2, to, tail)];
}
