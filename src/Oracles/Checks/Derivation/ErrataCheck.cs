using QnmVerify.Oracles.Framework;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>Each misprint is one: the printed form misses the derivation and the corrected form meets it.</summary>
internal sealed class ErrataCheck : Check<ErrataCheck.Case>
{
    public override string Name => "errata";

    public override string Statement =>
        "For each misprint in the paper, the corrected formula is at least 1e8 times closer to the derivation than "
        + "the printed one.";

    public override CheckStage Stage => CheckStage.Source;

    public override string Shares => "Nothing: it judges the paper, and does not run the solver.";

    protected override IEnumerable<Case> ChosenCases =>
        Enum.GetValues<Misprint>().Select(misprint => new Case(misprint, HertzCase.Generic));

    protected override int ThoroughCount => 40;

    /// <summary>The check that covers the formula in which a misprint stands.</summary>
    public static PrintedCheck CheckOf(Misprint misprint) => misprint switch
    {
        Misprint.LeaverC4 => PrintedCheck.Leaver,
        Misprint.FirstBlockPi or Misprint.FourthBlockDelta or Misprint.FourthBlockDagger => PrintedCheck.Reconstruction,
        Misprint.Psi2StepBeta or Misprint.Psi2StepVanishing => PrintedCheck.Identities,
        _ => PrintedCheck.Source,
    };

    public override Outcome Evaluate(Case c)
    {
        Outcome corrected = CheckOf(c.Misprint).Evaluate(c.At);
        Outcome printed = CheckOf(c.Misprint).Evaluate(c.At, c.Misprint);
        return new Outcome(corrected.Residual / printed.Residual, 1e-8)
        {
            Detail = FormattableString.Invariant(
                $"{printed.Detail}: printed {printed.Residual:0.0e0}, corrected {corrected.Residual:0.0e0}"),
        };
    }

    // Most of the misprints are in terms that vanish with the spin.
    public override Case Generate(Random random) =>
        new(random.OneOf(Enum.GetValues<Misprint>()), HertzCase.Draw(random, random.NextReal(0.5, 0.99)));

    public override IEnumerable<Case> Shrink(Case c) => c.At.Shrink().Select(at => c with { At = at });

    internal sealed record Case(Misprint Misprint, HertzCase At)
    {
        public override string ToString() => $"{Misprint} at {At}";
    }
}
