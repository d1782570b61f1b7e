namespace QnmVerify.Solver;

/// <summary>A linear mode of a <see cref="RingdownFit"/>. Amplitudes are at t = 0, in remnant masses.</summary>
/// <param name="Id">The mode's label.</param>
/// <param name="Amplitude">Its amplitude, with every child tied to its parents.</param>
/// <param name="Uncertainty">
/// The root mean square of the amplitude's error, under <see cref="RingdownFit.Assumptions"/>.
/// </param>
/// <param name="LinearAmplitude">Its amplitude in the best fit with no children.</param>
/// <param name="Confusion">The factor by which the other modes magnify its error: 1 if it resembles none.</param>
public sealed record FittedMode(
    ModeId Id, Complex Amplitude, double Uncertainty, Complex LinearAmplitude, double Confusion);
