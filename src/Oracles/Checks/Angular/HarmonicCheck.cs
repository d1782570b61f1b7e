using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>A check on a spheroidal harmonic at any c.</summary>
internal abstract class HarmonicCheck : SolverCheck<HarmonicCase>
{
    public override CheckStage Stage => CheckStage.Harmonics;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares => "The angular equation. It uses no expansion in spherical harmonics and no matrix.";

    internal override int StratumCount => HarmonicCase.Strata;

    protected override int ThoroughCount => 10 * StratumCount;

    public override HarmonicCase Generate(Random random) => GenerateIn(random.Next(StratumCount), random);

    public override IEnumerable<HarmonicCase> Shrink(HarmonicCase c) => c.Shrink();

    /// <summary>Compares every coefficient that is given.</summary>
    internal static Outcome Coefficients(
        IEnumerable<Complex> given, PreciseHarmonic exact, int lowest, Complex scale, double tolerance) =>
        Outcome.Worst(given.Zip(exact.Coefficients).Select((b, i) =>
            ModeCheck.Compare(scale * b.First, b.Second, tolerance, Invariant($"b_{lowest + i}"))));

    internal override HarmonicCase GenerateIn(int stratum, Random random) =>
        HarmonicCase.Draw(stratum, random, Subject.Claims.MaxL);

    /// <summary>The harmonic by shooting, which follows the label l from c = 0.</summary>
    protected static PreciseHarmonic Followed(HarmonicCase c) =>
        c.Equation.FollowedEigenvalue(c.L) is var guess && Complex.IsFinite(guess)
            ? new PreciseHarmonic(c.S, c.L, c.M, c.C, guess)
            : throw new SkippedCaseException("two harmonics meet on the way from c = 0");
}
