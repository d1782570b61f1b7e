using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class NakanoIokaCheck : SolverCheck<NamedClaim>
{
    public override string Name => "nakano-ioka";

    public override string Statement =>
        "Nakano & Ioka's Schwarzschild ratio converts to -0.080 - 0.0154i, as the paper says. It differs from ours, "
        + "which is an open disagreement; ours must stay with the published values at a = 0 that agree with it.";

    protected override IEnumerable<NamedClaim> ChosenCases =>
    [
        new("the paper's conversion of 0.221 - 0.489i", Conversion),
        .. NamedClaim.FromLedger(entry =>
            entry.Value is { Modes: ["220", "220"], Child: 4, Spin: 0, Disagreement: null } || entry == Theirs),
    ];

    private static LedgerEntry Theirs => PublishedLedger.Entries.Single(entry => entry.Publication.Source == "Nakano & Ioka");

    public override Outcome Evaluate(NamedClaim c) => c.Test(Tested);

    public override string Remark()
    {
        LedgerRow row = Theirs.Compare(Tested);
        return $"Open disagreement: Nakano & Ioka give {Show.Number(row.Theirs, 3)} after the paper's conversion, "
            + $"and we find {Show.Number(row.Ours, 4)} for the same even parity.";
    }

    /// <summary>Each part is allowed half of the last digit that the paper prints.</summary>
    private static Outcome Conversion(SolverUnderTest solver)
    {
        Complex converted = Theirs.Value.Theirs(solver);
        return Outcome.Worst(
            Outcome.Absolute(converted.Real, -0.080, 5e-4, "real part"),
            Outcome.Absolute(converted.Imaginary, -0.0154, 5e-5, "imaginary part"));
    }
}
