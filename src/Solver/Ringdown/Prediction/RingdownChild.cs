namespace QnmVerify.Solver;

/// <summary>A quadratic mode of a ringdown: it adds Amplitude · S(θ) e^{imφ − iωt} to the strain.</summary>
public sealed class RingdownChild
{
    internal RingdownChild(
        Channel channel, Complex omega, Complex amplitude, double error, double decay, SpheroidalHarmonic harmonic) =>
        (Channel, Omega, Amplitude, Error, Size, Harmonic) =
        (channel, omega, amplitude, error, decay * amplitude.Magnitude, harmonic);

    /// <summary>The parents, and the child's spheroidal (l, m).</summary>
    public Channel Channel { get; }

    /// <summary>The frequency ω₁ + ω₂.</summary>
    public Complex Omega { get; }

    /// <summary>The amplitude at t = 0, in remnant masses: A₁A₂·direct + Ã₁A₂·mirror1 + A₁Ã₂·mirror2.</summary>
    public Complex Amplitude { get; }

    /// <summary>The error of <see cref="Amplitude"/> that comes from the ratio's.</summary>
    public double Error { get; }

    /// <summary>The magnitude at the model's start time.</summary>
    public double Size { get; }

    /// <summary>
    /// Whether the ratio met its tolerance, or the error at the start time is below the model's threshold.
    /// </summary>
    public bool IsConverged { get; internal init; }

    /// <summary>The harmonic S. Its coefficient of l, times the amplitude, is the child's share of h_lm.</summary>
    public SpheroidalHarmonic Harmonic { get; }

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Channel}, size {Size:G4}");
}
