using QnmVerify.Oracles.Ledger;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class PaperValuesCheck : SolverCheck<NamedClaim<Examinee>>
{
    private static readonly double[] Spins = [0, 0.2, 0.4, 0.6, 0.8, 0.9, 0.91, 0.92, 0.93, 0.94, 0.99];

    public override string Name => "paper-values";

    public override string Statement =>
        "The figures that Ma & Yang quote hold to their last digit, plus the 0.1% by which the height of their "
        + "contour moves them. With spin, the 44 child of 220 x 220 weakens, its phase peaks near a = 0.92, "
        + "and the 54 child grows from zero.";

    public override CheckStage Stage => CheckStage.Literature;

    public override CheckKind Kind => CheckKind.Published;

    public override string Shares => "The paper's formulation, but no code.";

    protected override IEnumerable<NamedClaim<Examinee>> ChosenCases =>
    [
        .. PublishedLedger.Entries.Where(entry => entry.Publication.Source == "Ma & Yang")
            .Select(entry => new NamedClaim<Examinee>(entry.ToString(), solver => entry.Compare(solver).Outcome)),
        new("the 44 child weakens with spin", solver => Rises(solver, Sweep(solver, 4).Reverse())),
        new("the 54 child grows with spin", solver => Rises(solver, Sweep(solver, 5))),
        new("the phase of the 44 child peaks within 0.01 of a = 0.92", PhasePeak),
    ];

    public override Outcome Evaluate(NamedClaim<Examinee> c) => c.Test(Subject);

    private static Outcome PhasePeak(Examinee solver)
    {
        (double Spin, Complex Value)[] points = [.. Spins.Zip(Sweep(solver, 4))];
        (double peak, Complex highest) = points.MaxBy(point => point.Value.Phase);
        double within = points.Where(point => point.Spin is >= 0.91 and <= 0.93).Max(point => point.Value.Phase);
        return Outcome.Holds(
            highest.Phase - within <= solver.Tolerance(0, gain: 2) / highest.Magnitude,
            $"largest at a = {Show.Number(peak)}");
    }

    private static Complex[] Sweep(Examinee solver, int childL) =>
        [.. Spins.Select(spin => RatioParts.Ask(solver, ChannelCase.Of("220", "220", childL, spin)).Total(0, 0))];

    /// <summary>A step may fall by what the subject's claimed tolerance allows two values.</summary>
    private static Outcome Rises(Examinee solver, IEnumerable<Complex> values) => Outcome.Holds(
        values.Zip(values.Skip(1), (before, after) => before.Magnitude - after.Magnitude)
            .All(fall => fall < solver.Tolerance(0, gain: 2)),
        "monotonic");
}
