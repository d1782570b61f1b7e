using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

/// <summary>A case that is a statement of its own, for checks whose cases have nothing else in common.</summary>
internal sealed record NamedClaim(string Description, Func<SolverUnderTest, Outcome> Test)
{
    /// <summary>The ledger's entries that a filter picks, as claims.</summary>
    public static IEnumerable<NamedClaim> FromLedger(Func<LedgerEntry, bool> filter) =>
        PublishedLedger.Entries.Where(filter).Select(
            entry => new NamedClaim(entry.ToString(), solver => entry.Compare(solver).Outcome));

    public override string ToString() => Description;
}
