using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;

namespace QnmVerify.Oracles.Checks;

internal sealed class FrequenciesCheck : ModeCheck
{
    private const double Tolerance = 1e-11;

    public override string Name => "frequencies";

    public override string Statement =>
        "A mode's frequency and separation constant are a root of Teukolsky's equations: the solutions from the two "
        + "ends of each equation match. The root is found without Leaver's continued fraction.";

    public override CheckStage Stage => CheckStage.Modes;

    public override string Shares => SharesOnlyEquations;

    internal override int StratumCount => ModeStrata.All.Count;

    protected override IEnumerable<ModeCase> ChosenCases =>
    [
        ModeCase.Of("220", 0.7),
        ModeCase.Of("220", 0),
        ModeCase.Of("3,-2,1,-1", 0.9),
        .. ModeStrata.MostDamped(Subject.Claims),
        ModeCase.Of("220", 0.9999),
        ModeCase.Of("20,12,7", 0.9999),
    ];

    /// <summary>The root to which the subject's answer is near, whatever its label, or null if there is none.</summary>
    internal static PreciseMode? RootNear(AnsweredMode mode) =>
        FollowedMode.Find(mode.Case.Mode, mode.Case.Spin) is { } named
        && (named.Omega - mode.Omega).Magnitude < 1e-3 * mode.Perturbation.HalfGap
            ? named
            : PreciseMode.Near(mode.Perturbation, mode.Omega, mode.A);

    protected override Outcome Judge(ModeCase c)
    {
        var mode = new AnsweredMode(Subject, c);
        (Complex omega, double tolerance) = (mode.Omega, Subject.Tolerance(Tolerance));
        if (RootNear(mode) is not { } root)
        {
            return Compare(omega, Followed(c).Omega, tolerance, "omega, which is near no root");
        }

        List<Outcome> parts =
        [
            Compare(omega, root.Omega, tolerance, "omega"),
            Outcome.Holds(omega.Real * c.Mode.Sign > 0, "Re omega has the mode's sign"),
        ];
        if (mode.GivenA is { } eigenvalue)
        {
            parts.Add(Compare(eigenvalue, root.A, tolerance, "A"));
        }

        if (Subject.IsOurs)
        {
            Wide aOmega = c.Spin.Value * root.Omega;
            Wide lambda = root.A + (aOmega * (aOmega - (2 * c.Mode.M)));
            parts.Add(Compare(Tested.Mode(c.Mode, c.Spin).Lambda, lambda, tolerance, "lambda"));
        }

        return Outcome.Worst(parts);
    }
}
