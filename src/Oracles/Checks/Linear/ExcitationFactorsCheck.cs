using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class ExcitationFactorsCheck : ModeCheck
{
    /// <summary>The promised accuracy, relative to the factor's size.</summary>
    internal const double Tolerance = 1e-8;

    public override string Name => "excitation-factors";

    public override string Statement =>
        "A mode's excitation factor equals A_out / (2 omega dA_in/d omega) from shooting in 31 digits, to 1e-8 of its "
        + "size and within the error that it states.";

    public override CheckStage Stage => CheckStage.Modes;

    public override string Shares =>
        "Teukolsky's equations and the factor's definition. It has its own arithmetic, series and derivative.";

    internal override int StratumCount => ModeStrata.Core;

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", 0.7), ModeCase.Of("220", 0)];

    protected override Outcome Judge(ModeCase c)
    {
        ModeAnswer answer = Subject.Excited(c.Mode, c.Spin);
        Complex actual = Examinee.Need(answer.Excitation, "excitation factors");
        Complex expected = Followed(c).Excitation();
        double stated = (answer.ExcitationError / expected.Magnitude) + Followed(c).ExcitationError ?? double.NaN;
        Outcome honest = Outcome.Relative(actual, expected, stated, "B, against its stated error");
        Outcome accurate = Outcome.Relative(
            actual, expected, Subject.Tolerance(Tolerance, Math.Max(1, 1 / expected.Magnitude)), "B");
        return answer.ExcitationError is null ? accurate
            : Subject.IsOurs && !IsPromised(c) ? honest
            : Outcome.Worst(accurate, honest);
    }
}
