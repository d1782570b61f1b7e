using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Ledger;

/// <summary>A published value, with where it comes from.</summary>
internal sealed record LedgerEntry(Publication Publication, PublishedValue Value)
{
    /// <exception cref="SkippedCaseException">The subject does not offer the quantity.</exception>
    public LedgerRow Compare(Examinee subject)
    {
        (Complex found, double error) = Value.Ask(subject);
        return new(this, Value.Theirs, found, error);
    }

    public override string ToString() => $"{Publication.Source}: {Value.Label}";
}

/// <summary>A published value and the subject's, both in our conventions.</summary>
/// <param name="Entry">The entry.</param>
/// <param name="Theirs">The published value.</param>
/// <param name="Ours">The subject's.</param>
/// <param name="Error">What the subject's own tolerance allows it.</param>
internal sealed record LedgerRow(LedgerEntry Entry, Complex Theirs, Complex Ours, double Error = 0)
{
    public double Digits => Agreement.Digits(Theirs, Ours);

    public bool Agrees => AgainstSource.Passed;

    public bool IsKnownDisagreement => Entry.Value.Disagreement is not null && Outcome.Passed;

    public string Verdict => Agrees ? "agrees" : IsKnownDisagreement ? "known disagreement" : "differs";

    /// <summary>
    /// A value must agree, unless the ledger lists it as a disagreement. Then it must still be one, and ours must be
    /// where the ledger recorded it.
    /// </summary>
    public Outcome Outcome => Entry.Value.Recorded is not { } recorded ? AgainstSource
        : Agrees ? Outcome.Holds(false, $"listed as a disagreement, but it agrees: {this}")
        : Outcome.Absolute(Ours, recorded, Error, $"our value, recorded as {Show.Number(recorded, 12)}") with
        {
            Disagreement = new(
                (Ours - Theirs).Magnitude,
                $"{Entry} is {Show.Number(Theirs, 3)} there, and {Show.Number(Ours, 4)} here. "
                + Entry.Value.Disagreement),
        };

    private Outcome AgainstSource => Entry.Value.Compare(Ours, Error) with { Detail = ToString() };

    public override string ToString() => $"theirs {Show.Number(Theirs, 12)}, ours {Show.Number(Ours, 12)}";
}
