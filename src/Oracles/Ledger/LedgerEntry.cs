using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Ledger;

/// <summary>A published value, with where it comes from.</summary>
internal sealed record LedgerEntry(Publication Publication, PublishedValue Value)
{
    public LedgerRow Compare(SolverUnderTest solver) => new(this, Value.Theirs(solver), Value.Ours(solver));

    public override string ToString() => $"{Publication.Source}: {Value.Label}";
}

/// <summary>A published value beside ours, both in our conventions.</summary>
internal sealed record LedgerRow(LedgerEntry Entry, Complex Theirs, Complex Ours)
{
    public double Digits => Agreement.Digits(Theirs, Ours);

    public bool Agrees => (Theirs - Ours).Magnitude <= Entry.Value.Allowed;

    public bool IsKnownDisagreement => Entry.Value.Disagreement is not null && Outcome.Passed;

    public string Verdict => Agrees ? "agrees" : IsKnownDisagreement ? "known disagreement" : "differs";

    /// <summary>A value must agree, unless the ledger lists it as a disagreement: then it must still be one.</summary>
    public Outcome Outcome => Entry.Value.Disagreement is null
        ? Outcome.Absolute(Ours, Theirs, Entry.Value.Allowed, ToString())
        : Outcome.Holds((Theirs - Ours).Magnitude > Entry.Value.Allowed, $"listed as a disagreement: {this}");

    public override string ToString() => $"theirs {Show.Number(Theirs, 12)}, ours {Show.Number(Ours, 12)}";
}
