namespace QnmVerify.Oracles.Checks;

internal sealed class CompareModesCheck : ModeComparisonCheck
{
    // Two overtones pass close to one another at each of these spins, and a long step in spin exchanges them.
    private static readonly (string First, string Second, double Spin)[] AvoidedCrossings =
        [("225", "226", 0.897), ("315", "316", 0.952)];

    public override string Name => "compare-modes";

    public override string Statement =>
        "Frequencies and separation constants equal ours, for every l and n that is claimed, both signs of m, of the "
        + "spin and of Re omega, across avoided crossings and up to the highest spin.";

    public override CheckStage Stage => CheckStage.Modes;

    protected override IEnumerable<ModeCase> ChosenCases => base.ChosenCases.Concat(
        from crossing in AvoidedCrossings
        from mode in (string[])[crossing.First, crossing.Second]
        from step in (double[])[-0.005, 0, 0.005]
        select ModeCase.Of(mode, Math.Round(crossing.Spin + step, 3)));

    public override Outcome Evaluate(ModeCase c)
    {
        (ModeAnswer theirs, ModeAnswer ours) = Both(c, solver => solver.Mode(c.Mode, c.Spin));
        Outcome? omega = Compare("omega", theirs.Omega, ours.Omega, ours.Error);

        // A follows from omega, so a wrong omega is the fault to name.
        return omega is { Passed: false } wrong
            ? wrong
            : WorstOf("frequencies", omega, Compare("A", theirs.A, ours.A, ours.Error));
    }
}
