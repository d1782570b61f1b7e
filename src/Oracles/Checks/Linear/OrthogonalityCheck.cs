using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class OrthogonalityCheck : ModeCheck
{
    private static readonly ModeCase PapersCase = ModeCase.Of("221", 0.7);

    public override string Name => "orthogonality";

    public override string Statement =>
        "Under the bilinear form of Eq. (83), eq:bil, on a complex contour, a mode and its neighbouring overtone give "
        + "zero relative to their norms, and Teukolsky's operator is self-adjoint. The paper's contour gives "
        + "the same norm.";

    public override CheckStage Stage => CheckStage.Radial;

    public override string Shares => "It integrates the solver's radial functions and harmonics, with its omega and A.";

    internal override int StratumCount => ModeStrata.Core;

    protected override IEnumerable<ModeCase> ChosenCases =>
        [PapersCase, ModeCase.Of("220", 0), ModeCase.Of("220", 0.99), ModeCase.Of("226", 0.9999)];

    protected override Outcome Judge(ModeCase c)
    {
        var mode = new AnsweredMode(Subject, c);
        int s = c.Mode.SpinWeight;
        _ = mode.Omega;
        PreciseMode root = Routed(c);
        return c != PapersCase ? Pair(mode, s, PassContour.Of(root)).Outcome : OfferedParts.Worst(
            () => Pair(mode, s, PassContour.Of(root)).Outcome,
            () =>
            {
                // For s = -2 the integrand at the paper's depth is 1e7 times the integral.
                (Outcome outcome, Complex norm) = Pair(mode, 2, Contour.Paper(mode.Radial(2)));
                Complex other = Pair(mode, 2, PassContour.Of(root)).Norm;
                return Outcome.Worst(outcome, Outcome.Relative(norm, other, outcome.Tolerance, "the paper's contour"));
            });
    }

    /// <summary>The overtone below, or else the one above. That below 8_1 is 8_0.</summary>
    private AnsweredMode Neighbour(AnsweredMode mode)
    {
        ModeCase c = mode.Case;
        (ModeCase? below, ModeCase? above) = (c.With(n: c.Mode.N - 1), c.With(n: c.Mode.N + 1));
        ModeCase?[] candidates = [c.Mode.Branch > 0 ? below!.With(n: c.Mode.N) : below, above];
        return candidates.OfType<ModeCase>().Where(ModeStrata.Exists)
            .Select(candidate => new AnsweredMode(Subject, candidate)).FirstOrDefault(FitsContour)
            ?? throw new SkippedCaseException("no neighbouring overtone can share this mode's contour");

        // Near the extremal limit one of two neighbours may be zero-damped and the other not. They then behave so
        // differently at the horizon that the contour of one ends too early for the other.
        bool FitsContour(AnsweredMode other)
        {
            (Complex own, Complex theirs) = (mode.Radial(0).Sigma, other.Radial(0).Sigma);
            return (own - theirs).Magnitude <= 2 + (Math.Min(own.Magnitude, theirs.Magnitude) / 2);
        }
    }

    private (Outcome Outcome, Complex Norm) Pair(AnsweredMode mode, int s, Contour contour)
    {
        AnsweredMode neighbour = Neighbour(mode);
        var a = new SampledWave(mode, s, contour);
        var b = new SampledWave(neighbour, s, contour);
        (Integral normA, Integral normB) = (new BilinearForm(a, a).Weighted(), new BilinearForm(b, b).Weighted());
        double scale = Math.Sqrt(normA.Value.Magnitude) * Math.Sqrt(normB.Value.Magnitude);

        // A norm that was only rounding error would leave no tolerance.
        _ = BilinearForm.Tolerance(Subject, normB.Terms / normB.Value.Magnitude / 1e3);
        Outcome Vanishes(Integral integral, string what) => Outcome.Absolute(
            integral.Value / scale,
            0,
            BilinearForm.Tolerance(Subject, integral.Terms / scale),
            Invariant($"{what}, s = {s}"));

        var cross = new BilinearForm(a, b);
        Outcome outcome = Vanishes(cross.Weighted(), $"with {neighbour.Case.Mode}");
        if (b.HasSlopes)
        {
            // <a | T (r b)> = <T a | r b> at the frequency of b, where T (r b) is the commutator of T with r.
            RadialTeukolsky e = b.Equation;
            Integral onRight = cross.Of(
                point => -2 * (((s + 1) * (point.At - 1) * point.Value) + (e.Delta(point.At) * point.Slope)), _ => 0);
            Integral gap = onRight + ((a.Equation.Omega - e.Omega) * cross.Weighted(power: 1));
            outcome = Outcome.Worst(outcome, Vanishes(gap, "self-adjointness"));
        }

        return (outcome, normA.Value);
    }
}
