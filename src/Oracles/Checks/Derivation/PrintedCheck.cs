using QnmVerify.Oracles.Framework;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>One group of the paper's formulas against the derivation.</summary>
internal sealed class PrintedCheck(string name, string statement, Func<Paper, IEnumerable<Equation>> formulas)
    : Check<HertzCase>
{
    public const double Tolerance = 1e-10;

    public static PrintedCheck Background { get; } = new(
        "printed-background",
        "The paper's background spin coefficients, operators and Teukolsky equations follow from the metric.",
        paper => paper.Background());

    public static PrintedCheck Leaver { get; } = new(
        "leaver-coefficients",
        "Leaver's recurrence, with c4 corrected, is Teukolsky's radial equation term by term, for s = -2 and +2.",
        paper => paper.LeaverRecurrence());

    public static PrintedCheck Reconstruction { get; } = new(
        "printed-reconstruction",
        "The paper's first-order metric, spin coefficients, four building blocks (two corrected) and Weyl scalars "
        + "equal those derived from the metric.",
        paper => paper.Reconstruction());

    public static PrintedCheck Schwarzschild { get; } = new(
        "printed-schwarzschild",
        "The paper's first-order formulas for a = 0 equal those derived from the metric.",
        paper => paper.SchwarzschildReductions())
    { MaxSpin = 0 };

    public static PrintedCheck Identities { get; } = new(
        "printed-identities",
        "The steps of the paper's derivation of Psi2 hold, two of them after correction.",
        paper => paper.Identities());

    public static PrintedCheck Source { get; } = new(
        "printed-source",
        "The paper's source, with A1 and A3 corrected, equals the source derived from the metric.",
        paper => paper.Source());

    public override string Name => name;

    public override string Statement => statement;

    public override CheckStage Stage => this == Source ? CheckStage.Source : CheckStage.Reconstruction;

    public override string Shares => "Nothing: it judges the paper, and does not run the solver.";

    protected override IEnumerable<HertzCase> ChosenCases => [HertzCase.Generic with { Spin = 0.7 * MaxSpin }];

    protected override int QuickCount => 2;

    private double MaxSpin { get; init; } = 0.99;

    public override Outcome Evaluate(HertzCase c) => Evaluate(c, restored: null);

    /// <summary>The outcome with one misprint left as printed.</summary>
    public Outcome Evaluate(HertzCase c, Misprint? restored) =>
        Equation.Judge(formulas(new Paper(c, restored)), Tolerance);

    public override HertzCase Generate(Random random) =>
        HertzCase.Draw(random, random.NextSpin(-MaxSpin, MaxSpin).Value);

    public override IEnumerable<HertzCase> Shrink(HertzCase c) => c.Shrink();
}
