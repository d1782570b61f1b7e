namespace QnmVerify.Solver;

/// <summary>
/// The excitation factor B = A_out/(2ω·dA_in/dω) of a mode of the Teukolsky equation. With r* → r + 2 ln(r/2), the
/// solution that is ingoing at the horizon goes to A_in r⁻¹ e^{−iωr*} + A_out r^{−2s−1} e^{iωr*}.
/// </summary>
public readonly record struct ExcitationFactor
{
    internal ExcitationFactor(Complex value, double error) => (Value, Error) = (value, error);

    /// <summary>B, for a black hole of unit mass.</summary>
    public Complex Value { get; }

    /// <summary>A tested estimate of the absolute error of B.</summary>
    public double Error { get; }
}
