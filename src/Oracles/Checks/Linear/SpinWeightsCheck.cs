using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class SpinWeightsCheck : ModeImageCheck
{
    public override string Name => "spin-weights";

    public override string Statement =>
        "Spin weights s and -s share omega, and A(s) = A(-s) - 2s. The mode of the opposite weight is held against "
        + "its own equations, solved by shooting with no use of the symmetry.";

    // The gravitational strata that come first, and those of the other spin weights that follow them.
    internal override int StratumCount => 24;

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", 0.7), ModeCase.Of("1,1,0,s=-1", 0.7)];

    internal override ModeCase GenerateIn(int stratum, Random random) =>
        base.GenerateIn(stratum, random) is var c && c.Mode.SpinWeight == 0 ? c.With(l: c.Mode.L + 1, s: 1)! : c;

    protected override Outcome Judge(ModeCase c)
    {
        int s = c.Mode.SpinWeight != 0 ? c.Mode.SpinWeight : throw new SkippedCaseException("s = 0 has no opposite");
        var mode = new AnsweredMode(Subject, c);
        return Image(c, c.With(s: -s)!, mode.Omega, mode.A + (2 * s), "mode of the opposite spin weight");
    }
}
