using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression;

/// <summary>Our solver, with its answers changed on their way out.</summary>
internal sealed record AlteredSubject : ISubject
{
    public static OurSolver Real { get; } = new();

    public Func<ModeQuestion, ModeAnswer?> Modes { get; init; } = Real.Mode;

    public Func<HarmonicQuestion, HarmonicAnswer?> Harmonics { get; init; } = Real.Harmonic;

    public Func<RadialQuestion, RadialAnswer?> Radials { get; init; } = Real.Radial;

    public ModeAnswer? Mode(ModeQuestion question) => Modes(question);

    public HarmonicAnswer? Harmonic(HarmonicQuestion question) => Harmonics(question);

    public RadialAnswer? Radial(RadialQuestion question) => Radials(question);
}
