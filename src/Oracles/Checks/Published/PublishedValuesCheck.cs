using QnmVerify.Oracles.Ledger;

namespace QnmVerify.Oracles.Checks;

internal sealed class PublishedValuesCheck : SolverCheck<LedgerEntry>
{
    public override string Name => "published-values";

    public override string Statement =>
        "Every value in the ledger agrees with ours within what its source allows, except those listed as known "
        + "disagreements, which still disagree.";

    protected override IEnumerable<LedgerEntry> ChosenCases => PublishedLedger.Entries;

    public override Outcome Evaluate(LedgerEntry c) => c.Compare(Tested).Outcome;
}
