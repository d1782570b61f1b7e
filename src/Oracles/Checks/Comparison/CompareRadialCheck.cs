namespace QnmVerify.Oracles.Checks;

internal sealed class CompareRadialCheck : ModeComparisonCheck
{
    // From r+, along the real axis, where every code has the function.
    private static readonly double[] Distances = [0.5, 1, 2, 4];

    public override string Name => "compare-radial";

    public override string Statement =>
        "A mode's radial function and its slope equal ours up to one factor, at real radii outside the horizon, on a "
        + "twentieth of the cases of compare-modes.";

    public override CheckStage Stage => CheckStage.Radial;

    protected override int Stride => 20;

    public override Outcome Evaluate(ModeCase c)
    {
        double horizon = 1 + Math.Sqrt(1 - (c.Spin.Value * c.Spin.Value));
        Complex[] radii = [.. Distances.Select(distance => new Complex(Math.Round(horizon + distance, 3), 0))];
        (RadialAnswer theirs, RadialAnswer ours) =
            Both(c, solver => solver.Radial(c.Mode, c.Spin, c.Mode.SpinWeight, radii));

        // The function grows by orders of magnitude, so each point has its own size.
        double[] sizes = [.. ours.Values!.Zip(ours.Derivatives!, (r, slope) => r.Magnitude + slope.Magnitude)];
        (Complex, Complex, double)[] points =
        [
            .. (theirs.Values ?? []).Zip(ours.Values!, sizes),
            .. (theirs.Derivatives ?? []).Zip(ours.Derivatives!, sizes),
        ];
        return WorstOf(
            "radial functions", points is [] ? null : CompareShapes("R and its slope", points, ours.Errors!.Max()));
    }
}
