using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class ModeErrorsCheck : ModeCheck
{
    public override string Name => "mode-errors";

    public override string Statement =>
        "The error that a mode states is no less than the real errors of its frequency and its separation constant, "
        + "measured against shooting in 31 digits, and no more than the promised accuracy.";

    public override CheckStage Stage => CheckStage.Modes;

    public override string Shares => SharesOnlyEquations;

    internal override int StratumCount => ModeStrata.All.Count;

    protected override IEnumerable<ModeCase> ChosenCases =>
        [ModeCase.Of("220", 0.7), ModeCase.Of("220", 0), ModeCase.Of("810", 0.306)];

    protected override Outcome Judge(ModeCase c)
    {
        var mode = new AnsweredMode(Subject, c);
        double stated = Examinee.Need(mode.Error, "errors of modes");
        PreciseMode root = FrequenciesCheck.RootNear(mode) ?? Followed(c);
        Outcome Within(Complex actual, Wide expected, string what) =>
            new((actual - expected).Magnitude, stated + root.Error) { Detail = what };

        return Outcome.Worst(
            Within(mode.Omega, root.Omega, "omega"),
            mode.GivenA is { } eigenvalue ? Within(eigenvalue, root.A, "A") : Outcome.Holds(true, "A"),
            Outcome.Holds(
                stated <= Subject.Tolerance(Promised, Math.Max(1, root.A.Magnitude))
                    || (Subject.IsOurs && !IsPromised(c)),
                "the stated error is within the promised accuracy"));
    }
}
