using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class SpheroidalHarmonicsCheck : HarmonicCheck
{
    private const double Tolerance = 1e-12;
    private static readonly double[] Angles = [0, 0.4, 1.1, Math.PI / 2, 2.3, Math.PI];

    public override string Name => "spheroidal-harmonics";

    public override string Statement =>
        "A spheroidal harmonic, its separation constant and its spherical coefficients equal those found by shooting "
        + "from both poles. The shooting follows the label l from c = 0, so the harmonic is also the right one.";

    protected override IEnumerable<HarmonicCase> ChosenCases =>
    [
        new(-2, 7, 2, 0.01),
        new(-2, 7, 2, 0),
        new(2, 3, -2, new Complex(0.5, -0.1)),
        new(-2, 4, 1, new Complex(6, -3)),
        new(-2, 3, 0, new Complex(1.5, -4)),
        new(-2, 16, 16, new Complex(7.3, -0.4)),
    ];

    public override Outcome Evaluate(HarmonicCase c) =>
        Against(Subject, angles => Subject.Harmonic(c.S, c.L, c.M, c.C, angles), c, () => Followed(c), Tolerance);

    /// <summary>Compares all that an answer holds. Another solver's normalisation is fitted first.</summary>
    internal static Outcome Against(
        Examinee subject,
        Func<double[], HarmonicAnswer> ask,
        HarmonicCase c,
        Func<PreciseHarmonic> reference,
        double ourTolerance)
    {
        HarmonicAnswer answer = ask(Angles);
        (PreciseHarmonic exact, double tolerance) = (reference(), subject.Tolerance(ourTolerance, 10));
        return OfferedParts.Worst(
            () => ModeCheck.Compare(Examinee.Need(answer.A, "A"), exact.A, tolerance, "A"),
            () =>
            {
                var pairs = Examinee.Need(answer.Values, "harmonic values")
                    .Zip(Angles, (value, theta) => (Given: value, Exact: exact.At(theta).Value, Theta: theta))
                    .ToArray();
                var largest = pairs.MaxBy(pair => pair.Exact.Magnitude);
                Complex scale = subject.IsOurs ? 1 : largest.Exact / largest.Given;
                return Outcome.Worst(pairs.Select(pair =>
                    Outcome.Absolute(
                        scale * pair.Given, pair.Exact, tolerance, Invariant($"S at theta = {pair.Theta:g3}"))));
            },
            () =>
            {
                IReadOnlyList<Complex> b = Examinee.Need(answer.Coefficients, "harmonic coefficients");
                int own = c.L - c.Lowest;
                Complex scale = subject.IsOurs
                    ? 1
                    : exact.Coefficients.ElementAt(own).ToComplex() / b.ElementAtOrDefault(own);
                return Coefficients(b, exact, c.Lowest, scale, tolerance);
            });
    }
}
