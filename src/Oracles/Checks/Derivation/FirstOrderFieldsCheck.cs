using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference.Derivation;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The solver's reconstruction against the derivation.</summary>
internal sealed class FirstOrderFieldsCheck : Check<PointCase<ModeCase>>
{
    public override string Name => "first-order-fields";

    public override string Statement =>
        "The solver's metric, spin coefficients and Weyl scalars equal those derived from the metric by the "
        + "commutators and the Ricci identities, for both parts of the Hertz potential.";

    public override CheckStage Stage => CheckStage.Reconstruction;

    public override string Shares =>
        "The mode's frequency, and one value and slope each of its radial function and harmonic.";

    /// <summary>What is checked. Tests put a faulty one here.</summary>
    public Func<QuasinormalMode, HertzPart, Complex, double, FirstOrderFields> Fields { get; init; } =
        FirstOrderFields.At;

    protected override IEnumerable<PointCase<ModeCase>> ChosenCases =>
        [new(ModeCase.Of("220", 0.7)), new(ModeCase.Of("3,-1,1,-1", -0.9)), new(ModeCase.Of("210", 0))];

    internal override int StratumCount => 18;

    protected override int ThoroughCount => 6 * StratumCount;

    public override Outcome Evaluate(PointCase<ModeCase> c) =>
        Outcome.Worst(Enum.GetValues<HertzPart>().SelectMany(part => Compare(c, part)));

    public override PointCase<ModeCase> Generate(Random random) => new(random.NextModeCase(), random);

    internal override PointCase<ModeCase> GenerateIn(int stratum, Random random)
    {
        (ChannelCase c, Complex r) =
            SamplePoint.InStratum(random, ChannelStratum.All[stratum] with { Kinship = Kinship.Identical });
        return new(new(c.Channel.First, c.Spin), r, SamplePoint.Angle(random));
    }

    public override IEnumerable<PointCase<ModeCase>> Shrink(PointCase<ModeCase> c) => c.Shrink(c.Subject.Shrink());

    private IEnumerable<Outcome> Compare(PointCase<ModeCase> c, HertzPart part)
    {
        var mode = QuasinormalMode.Solve(c.Subject.Mode, c.Subject.Spin);
        FirstOrderFields solver = Fields(mode, part, c.R, c.Theta);
        LinearWave wave = new ModeWave(mode, c.R).At(new KerrPoint(mode.Spin.Value, c.R, c.Theta), part);
        (MetricPerturbation h, NewmanPenrose one) = (wave.Metric, wave.FirstOrder);
        (string Name, Complex Solver, Series Derived)[] fields =
        [
            ("h_ll", solver.Hll, h.Ll),
            ("h_lm", solver.Hlm, h.Lm),
            ("h_l_mbar", solver.HlmBar, h.LmBar),
            ("h_mm", solver.Hmm, h.Mm),
            ("h_mbar_mbar", solver.HmBarMBar, h.MBarMBar),
            ("lambda", solver.Lambda, one.Lambda),
            ("epsilon", solver.Epsilon, one.Epsilon),
            ("rho", solver.Rho, one.Rho),
            ("alpha", solver.Alpha, one.Alpha),
            ("beta", solver.Beta, one.Beta),
            ("tau", solver.Tau, one.Tau),
            ("pi", solver.Pi, one.Pi),
            ("Psi2", solver.Psi2, one.Psi2),
            ("Psi3", solver.Psi3, one.Psi3),
            ("Psi4", solver.Psi4, one.Psi4),
        ];

        // Several fields vanish for each part, so all are measured against the largest.
        double scale = fields.Max(f => f.Derived.Value.Magnitude);
        return fields.Select(f =>
            Outcome.Absolute(f.Solver / scale, f.Derived.Value / scale, PrintedCheck.Tolerance, $"{f.Name}, {part}"));
    }
}
