namespace QnmVerify.Oracles.Checks;

internal sealed class CompareHarmonicsCheck : ModeComparisonCheck
{
    private static readonly double[] Angles = [0.2, 0.6, 1.0, 1.4, 1.7, 2.1, 2.5, 2.9];

    public override string Name => "compare-harmonics";

    public override string Statement =>
        "A mode's spheroidal harmonic and its spherical coefficients equal ours up to one factor, on a tenth of the "
        + "cases of compare-modes.";

    public override CheckStage Stage => CheckStage.Harmonics;

    protected override int Stride => 10;

    public override Outcome Evaluate(ModeCase c)
    {
        (HarmonicAnswer theirs, HarmonicAnswer ours) = Both(c, solver => solver.Harmonic(c.Mode, c.Spin, Angles));
        return WorstOf(
            "harmonics",
            Shapes("the values", theirs.Values, ours.Values!),
            Shapes("the coefficients", theirs.Coefficients, ours.Coefficients!),
            Compare("A", theirs.A, ours.A, ours.Error));

        Outcome? Shapes(string name, IReadOnlyList<Complex>? found, IReadOnlyList<Complex> expected)
        {
            double size = expected.Max(value => value.Magnitude);
            return found is null ? null : CompareShapes(
                name,
                [
                    .. Enumerable.Range(0, Math.Max(found.Count, expected.Count))
                        .Select(i => (found.ElementAtOrDefault(i), expected.ElementAtOrDefault(i), size)),
                ],
                ours.Error!.Value);
        }
    }
}
