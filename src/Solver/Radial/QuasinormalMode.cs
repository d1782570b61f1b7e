using QnmVerify.Solver.Model;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver;

/// <summary>
/// A quasinormal mode of a Kerr black hole of unit mass, with fields ∝ e^{−iωt+imφ}. Safe from many threads.
/// </summary>
public sealed class QuasinormalMode
{
    private SpheroidalHarmonic? harmonic;

    internal QuasinormalMode(SolvedMode solved) => Solved = solved;

    /// <summary>The mode's label, with its spin weight s.</summary>
    public ModeId Id => Solved.Id;

    /// <summary>The black hole's spin.</summary>
    public Spin Spin => Solved.Spin;

    /// <summary>The complex frequency Mω.</summary>
    public Complex Omega => Solved.Root.Omega.ToComplex();

    /// <summary>The angular separation constant A for the mode's spin weight. A(s) = A(−s) − 2s.</summary>
    public Complex SeparationConstant => Solved.Root.A.ToComplex() - WeightShift;

    /// <summary>λ = A + a²ω² − 2amω.</summary>
    public Complex Lambda => InDoubles.Equation(Id.SpinWeight).Lambda.ToComplex() - WeightShift;

    /// <summary>
    /// A tested estimate of the absolute error of both ω and A. It allows for the rounding between doubles and
    /// decimals too, in the spin that was given and in the values as they are printed.
    /// </summary>
    public double Error => Solved.SpinRoundingError + Math.Max(
        Solved.Root.OmegaError + DoubleComplex.Epsilon * Solved.Root.Omega.Magnitude,
        Solved.Root.AError + DoubleComplex.Epsilon * (Solved.Root.A.Magnitude + 2 * WeightShift));

    /// <summary>The mode's spheroidal harmonic, of its spin weight.</summary>
    public SpheroidalHarmonic Harmonic => harmonic ??= SpheroidalHarmonic.Near(
        Id.SpinWeight,
        Id.L,
        Id.M,
        Spin.Value * Omega,
        Math.Abs(Spin.Value) * (Solved.Root.OmegaError + Solved.SpinRoundingError)
            + 2 * DoubleComplex.Epsilon * Math.Abs(Spin.Value) * Solved.Root.Omega.Magnitude,
        SeparationConstant);

    /// <summary>The excitation factor for the mode's spin weight. It is computed when it is first read.</summary>
    /// <exception cref="ConvergenceException">The mode has none, or cancellation leaves too few digits.</exception>
    public ExcitationFactor Excitation => Solved.Excitation;

    internal SolvedMode Solved { get; }

    /// <inheritdoc cref="SolvedMode.InDoubles"/>
    internal ParentMode<DoubleComplex> InDoubles => Solved.InDoubles;

    /// <inheritdoc cref="SolvedMode.Polished"/>
    internal ParentMode<DoubleComplex> Polished => Solved.Polished;

    internal ParentMode<DoubleDoubleComplex> InDoubleDoubles => Solved.InDoubleDoubles;

    /// <summary>A(−|s|) − A(s).</summary>
    private int WeightShift => 2 * Math.Max(0, Id.SpinWeight);

    /// <summary>Computes a mode by Leaver's method, following it in spin from a = 0.</summary>
    /// <param name="id">The mode's label.</param>
    /// <param name="spin">The black hole's spin.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="ConvergenceException">
    /// The mode's sequence does not reach this spin, as when it ends on the imaginary axis.
    /// </exception>
    /// <exception cref="OperationCanceledException">The calculation was cancelled.</exception>
    public static QuasinormalMode Solve(ModeId id, Spin spin, CancellationToken cancellation = default) =>
        new(SolvedMode.Find(id, spin, cancellation));

    /// <summary>
    /// The mixing coefficient b_l: the share of the spherical harmonic sY_lm in <see cref="Harmonic"/>, which also
    /// has its error. Σ|b|² = 1, and the coefficient of the mode's own l is real and positive.
    /// </summary>
    /// <param name="l">The spherical harmonic's l. Below max(|s|, |m|) the result is zero.</param>
    public Complex Mixing(int l) => Harmonic.Coefficient(l);

    /// <summary>The mode's radial function, normalised by u(∞) = 1.</summary>
    /// <param name="spinWeight">s or −s. For gravity, 2 is the Hertz potential and Ψ₀, and −2 is Ψ₄.</param>
    /// <exception cref="OutsideDomainException">The spin weight is neither.</exception>
    /// <exception cref="ConvergenceException">The mode is the algebraically special frequency.</exception>
    public RadialFunction Radial(int spinWeight)
    {
        int s = Math.Abs(Id.SpinWeight);
        Solved.RequireOrdinary("radial function");
        return spinWeight == s || spinWeight == -s
            ? new RadialFunction(this, spinWeight)
            : throw OutsideDomainException.Because(
                $"The spin weight must be {s}{(s == 0 ? "" : $" or -{s}")}, but it is {spinWeight}.");
    }

    /// <summary>The frequency |Re ω|/2π that a detector sees.</summary>
    /// <param name="solarMasses">The black hole's mass in its own frame.</param>
    /// <param name="redshift">The cosmological redshift.</param>
    /// <exception cref="OutsideDomainException">The mass is not positive, or the redshift is negative.</exception>
    public double FrequencyInHertz(double solarMasses, double redshift = 0) =>
        DetectorFrame.Hertz(Omega, solarMasses, redshift);

    /// <summary>The time 1/|Im ω| in which the amplitude falls by e, as a detector sees it.</summary>
    /// <inheritdoc cref="FrequencyInHertz"/>
    public double DampingTimeInSeconds(double solarMasses, double redshift = 0) =>
        DetectorFrame.DampingSeconds(Omega, solarMasses, redshift);
}
