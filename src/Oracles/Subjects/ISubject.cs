namespace QnmVerify.Oracles;

/// <summary>
/// A solver that is put under the checks. Implement what it offers: null, for an answer or for any member of one,
/// means "not offered", and the cases that need it are skipped. An exception fails the case.
/// </summary>
/// <remarks>Units and signs are those of docs/conventions.md: M = 1, and fields go as e^{−iωt+imφ}.</remarks>
public interface ISubject
{
    /// <summary>A mode's frequency, separation constant and excitation factor.</summary>
    ModeAnswer? Mode(ModeQuestion question) => null;

    /// <summary>A spin-weighted spheroidal harmonic, in any normalisation.</summary>
    HarmonicAnswer? Harmonic(HarmonicQuestion question) => null;

    /// <summary>A mode's radial function, in any normalisation that is the same at every call.</summary>
    RadialAnswer? Radial(RadialQuestion question) => null;

    /// <summary>The three parts of a quadratic mode's amplitude over its parents'.</summary>
    RatioAnswer? Ratio(RatioQuestion question) => null;
}
