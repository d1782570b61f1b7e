using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class RatioFormsCheck : ChannelCheck
{
    private static readonly RatioOptions Mixed =
        new() { Kappa1 = new Complex(0.3, -0.8), Kappa2 = new Complex(-1.1, 0.4) };

    public override string Name => "ratio-forms";

    public override string Statement =>
        "The total is direct + kappa1 mirror1 + kappa2 mirror2, with both kappas 1 unless given. The Psi4 ratios "
        + "follow from the strain's by two time derivatives. Children solved together equal those solved alone.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override string Shares => "The three parts themselves. It judges only how they are combined.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
        [ChannelCase.Of("220", "331", 5, 0.7), ChannelCase.Of("220", "220", 4, 0.3)];

    protected override int ThoroughCount => 10;

    public override Outcome Evaluate(ChannelCase c)
    {
        (ModeId first, ModeId second, int l) = (c.Channel.First, c.Channel.Second, c.Channel.L);
        QuadraticRatio plain = Tested.Solve(c);
        QuadraticRatio mixed = Tested.Solve(c, Mixed);
        (Complex omega1, Complex omega2) = (Tested.Mode(first, c.Spin).Omega, Tested.Mode(second, c.Spin).Omega);

        // In SpEC's tetrad Psi4 = omega^2 h for each of the three waves, and in Kinnersley's it is half of that.
        Complex spec = Complex.Pow((omega1 + omega2) / (omega1 * omega2), 2);
        RatioParts parts = ((RatioParts)plain).AtMost(Promised);
        double tolerance = Promised * parts.Scale;
        return Outcome.Worst(
            Outcome.Absolute(plain.Total, plain.Direct + plain.Mirror1 + plain.Mirror2, tolerance, "total"),
            Outcome.Absolute(
                mixed.Total,
                plain.Direct + (Mixed.Kappa1 * plain.Mirror1) + (Mixed.Kappa2 * plain.Mirror2),
                4 * tolerance,
                "total with kappas"),
            Outcome.Absolute(plain.Omega, omega1 + omega2, Promised, "omega"),
            Outcome.Relative(plain.Psi4Factor(Tetrad.SpEC), spec, Promised, "Psi4 in SpEC's tetrad"),
            Outcome.Relative(plain.Psi4Factor(Tetrad.Kinnersley), 2 * spec, Promised, "Psi4 in Kinnersley's tetrad"),
            RatioParts.Compare(((RatioParts)mixed).AtMost(Promised), parts, "with kappas"),
            RatioParts.Compare(
                QuadraticRatio.SolveChildren(first, second, [l + 1, l], c.Spin)[1], parts, "among others"));
    }
}
