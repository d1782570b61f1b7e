using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression;

/// <summary>Somebody else's solver: it offers only what it is given, which a test makes from ours.</summary>
internal sealed record AlteredSubject : ISubject
{
    public static OurSolver Ours { get; } = new();

    public Func<ModeQuestion, ModeAnswer?>? Modes { get; init; }

    public Func<HarmonicQuestion, HarmonicAnswer?>? Harmonics { get; init; }

    public Func<RadialQuestion, RadialAnswer?>? Radials { get; init; }

    public Func<RatioQuestion, RatioAnswer?>? Ratios { get; init; }

    public ModeAnswer? Mode(ModeQuestion question) => Modes?.Invoke(question);

    public HarmonicAnswer? Harmonic(HarmonicQuestion question) => Harmonics?.Invoke(question);

    public RadialAnswer? Radial(RadialQuestion question) => Radials?.Invoke(question);

    public RatioAnswer? Ratio(RatioQuestion question) => Ratios?.Invoke(question);
}
