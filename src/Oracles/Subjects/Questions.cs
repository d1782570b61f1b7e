using QnmVerify.Solver;

namespace QnmVerify.Oracles;

/// <summary>Asks for a mode of a black hole.</summary>
/// <param name="Mode">The mode's label, with its spin weight.</param>
/// <param name="Spin">The black hole's spin.</param>
public sealed record ModeQuestion(ModeId Mode, Spin Spin)
{
    /// <summary>Whether the excitation factor is wanted. Otherwise it may be left out, as it costs more.</summary>
    public bool WantsExcitation { get; init; }
}

/// <summary>Asks for the spheroidal harmonic whose label l is followed from c = 0.</summary>
/// <param name="SpinWeight">The spin weight s.</param>
/// <param name="L">The polar index.</param>
/// <param name="M">The azimuthal index.</param>
/// <param name="C">The oblateness aω.</param>
/// <param name="Angles">The polar angles at which values are wanted.</param>
public sealed record HarmonicQuestion(int SpinWeight, int L, int M, Complex C, IReadOnlyList<double> Angles)
{
    /// <summary>The mode whose harmonic this is, if it is a mode's. Then c is from the subject's own ω.</summary>
    public ModeQuestion? Of { get; init; }
}

/// <summary>Asks for a mode's radial Teukolsky function R_s at complex Boyer–Lindquist radii.</summary>
/// <param name="Mode">The mode's label.</param>
/// <param name="Spin">The black hole's spin.</param>
/// <param name="SpinWeight">The spin weight s of the function.</param>
/// <param name="Radii">The points. The cut runs up from r₊, or down if Re ω is negative.</param>
public sealed record RadialQuestion(ModeId Mode, Spin Spin, int SpinWeight, IReadOnlyList<Complex> Radii);

/// <summary>Asks for the ratio of a quadratic mode's strain amplitude to the product of its parents'.</summary>
/// <param name="Channel">The parents and the child.</param>
/// <param name="Spin">The black hole's spin.</param>
/// <param name="Basis">The harmonics in which the amplitudes are measured.</param>
public sealed record RatioQuestion(Channel Channel, Spin Spin, HarmonicBasis Basis = HarmonicBasis.Spheroidal);
