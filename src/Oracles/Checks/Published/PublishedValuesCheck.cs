using QnmVerify.Oracles.Ledger;

namespace QnmVerify.Oracles.Checks;

internal sealed class PublishedValuesCheck : SolverCheck<LedgerEntry>
{
    public override string Name => "published-values";

    public override string Statement =>
        "Every value in the ledger is met to one unit of its last printed digit, plus its source's own uncertainty. "
        + "At the known disagreements, the solver's value is still the one that the ledger records.";

    public override CheckStage Stage => CheckStage.Literature;

    public override CheckKind Kind => CheckKind.Published;

    public override string Shares => "No code. At a known disagreement, the recorded value is our solver's own.";

    protected override IEnumerable<LedgerEntry> ChosenCases => PublishedLedger.Entries;

    public override Outcome Evaluate(LedgerEntry c) => c.Compare(Subject).Outcome;
}
