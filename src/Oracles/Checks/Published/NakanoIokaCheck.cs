using QnmVerify.Oracles.Ledger;

namespace QnmVerify.Oracles.Checks;

internal sealed class NakanoIokaCheck : SolverCheck<LedgerEntry>
{
    public override string Name => "nakano-ioka";

    public override string Statement =>
        "Nakano & Ioka's Schwarzschild ratio converts to -0.080 - 0.0154i by Eq. (106), as the paper says. The ratio "
        + "for the same even parity is 0.23 away from that: a known disagreement, which fails if the ratio moves.";

    public override CheckStage Stage => CheckStage.Literature;

    public override CheckKind Kind => CheckKind.Published;

    public override string Shares => "The value that must not move is our solver's own, as the ledger recorded it.";

    protected override IEnumerable<LedgerEntry> ChosenCases =>
        PublishedLedger.Entries.Where(entry => entry.Publication.Source == "Nakano & Ioka");

    public override Outcome Evaluate(LedgerEntry c)
    {
        LedgerRow row = c.Compare(Subject);
        bool converts = (Math.Round(row.Theirs.Real, 3), Math.Round(row.Theirs.Imaginary, 4)) == (-0.080, -0.0154);
        return converts ? row.Outcome : Outcome.Holds(false, $"the paper's conversion: {row}");
    }
}
