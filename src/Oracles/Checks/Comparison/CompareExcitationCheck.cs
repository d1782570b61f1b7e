namespace QnmVerify.Oracles.Checks;

internal sealed class CompareExcitationCheck : ModeComparisonCheck
{
    public override string Name => "compare-excitation";

    public override string Statement => "Excitation factors equal ours, on a tenth of the cases of compare-modes.";

    public override CheckStage Stage => CheckStage.Modes;

    protected override int Stride => 10;

    public override Outcome Evaluate(ModeCase c)
    {
        (ModeAnswer theirs, ModeAnswer ours) = Both(c, solver => solver.Excited(c.Mode, c.Spin));
        return WorstOf("excitation factors", Compare("B", theirs.Excitation, ours.Excitation, ours.ExcitationError));
    }
}
