using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>
/// A row of Bucciotti, Juliano, Kuntz and Trincherini's QuadraticRatio.csv (arXiv:2406.14611) near the imaginary axis,
/// for two parents of odd parity.
/// </summary>
/// <param name="Process">A channel that the row stands for.</param>
/// <param name="Printed">The table's value.</param>
/// <param name="Converged">Their Regge–Wheeler source, solved by Leaver's series to two million terms.</param>
internal sealed record CutRow(ChannelCase Process, Complex Printed, Complex Converged)
{
    public override string ToString() => $"{Process}, printed as {Show.Number(Printed, 3)}";
}

internal sealed class BranchCutCheck : SolverCheck<CutRow>
{
    // The table has three digits. The converged sums were made in doubles, and are quoted to seven.
    private const double Rounding = 0.01;
    private const double SumAccuracy = 1e-6;

    private static readonly CutRow[] Rows =
    [
        new(ChannelCase.Of("220", "2,1,1,-1", 3, 0), new(-0.00928, -0.111), new(-0.1024230, -0.0802991)),
        new(ChannelCase.Of("330", "3,2,1,-1", 5, 0), new(0.0109, -0.0776), new(0.00280918, -0.06301789)),
        new(ChannelCase.Of("440", "4,-1,1,-1", 3, 0), new(-0.0876, 0.25), new(-0.4211235, 0.4686543)),
    ];

    public override string Name => "branch-cut";

    public override string Statement =>
        "Near the imaginary axis two routes agree on each side of the branch cut. The side of Re omega equals "
        + "Bucciotti et al.'s own equation summed to convergence. Their printed values are neither side, nor the mean.";

    public override CheckStage Stage => CheckStage.Routes;

    public override string Shares =>
        "The two routes share the parents, the source and the strain factor. The converged sums share nothing.";

    protected override IEnumerable<CutRow> ChosenCases => Rows;

    public override Outcome Evaluate(CutRow c)
    {
        (Complex near, Complex across) = Sides(c, RatioMethod.Green);
        var collocation = Sides(c, RatioMethod.Collocation);
        Outcome IsNot(Complex value, string name) =>
            Outcome.Holds((value - c.Printed).Magnitude > Rounding * c.Printed.Magnitude, $"the table is not {name}");

        return Outcome.Worst(
            Outcome.Absolute(collocation.Near, near, ThreeRoutesCheck.Agreement, "two routes on the side of Re omega"),
            Outcome.Absolute(collocation.Across, across, ThreeRoutesCheck.Agreement, "two routes across the cut"),
            Outcome.Relative(near, c.Converged, SumAccuracy, "the converged sum"),
            Outcome.Holds((near - across).Magnitude > Rounding * near.Magnitude, "the sides differ"),
            IsNot(near, "the side of Re omega"),
            IsNot(across, "the other side"),
            IsNot((near + across) / 2, "the mean")) with
        {
            Disagreement = new(
                (near - c.Printed).Magnitude,
                $"Bucciotti et al.: {c}. We find {Show.Number(near, 4)}, as their own equation does once converged."),
        };
    }

    // In the table's normalisation. Odd parity is κ = −(−1)^(l + m).
    private (Complex Near, Complex Across) Sides(CutRow row, RatioMethod method)
    {
        Channel channel = row.Process.Channel;
        var options = new RatioOptions
        {
            Method = method,
            Kappa1 = -Wigner.Parity(channel.First.L + channel.First.M),
            Kappa2 = -Wigner.Parity(channel.Second.L + channel.Second.M),
        };
        Complex Side(bool across) =>
            Tested.Solve(row.Process, options with { Controls = new() { OtherSideOfCut = across } }).Total
            / Wigner.Coupling(channel);
        return (Side(across: false), Side(across: true));
    }
}
