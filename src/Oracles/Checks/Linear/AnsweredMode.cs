using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>A mode as a subject gives it, with the equations that its own ω and A make.</summary>
internal sealed class AnsweredMode(Examinee subject, ModeCase c)
{
    private readonly ModeAnswer answer = subject.Mode(c.Mode, c.Spin);

    public ModeCase Case => c;

    public Complex Omega => Examinee.Need(answer.Omega, "omega");

    /// <summary>
    /// The subject's separation constant, or if it gives none, the one that belongs to its frequency.
    /// </summary>
    public Complex A => answer.A ?? Angular.EigenvalueNear(
        FollowedMode.Rough(c.Mode, c.Spin.Value) is { } near && (near.Omega - Omega).Magnitude < 0.05
            ? near.A
            : Angular.FollowedEigenvalue(c.Mode.L));

    /// <summary>The separation constant, if the subject gives it.</summary>
    public Complex? GivenA => answer.A;

    public double? Error => answer.Error;

    public Perturbation Perturbation => new(c.Spin.Value, c.Mode.SpinWeight, c.Mode.M);

    public AngularTeukolsky Angular => new(c.Mode.SpinWeight, c.Mode.M, c.Spin.Value * Omega);

    /// <summary>The radial equation of the mode's spin weight or of its opposite.</summary>
    public RadialTeukolsky Radial(int s) => RadialTeukolsky.Of(c.Mode, c.Spin, s, Omega, A);

    public SampledHarmonic Harmonic() =>
        new(c.Mode.L, Angular, angles => subject.Harmonic(c.Mode, c.Spin, angles));

    /// <summary>The subject's radial function. Its slopes are NaN if it gives none.</summary>
    public OdeState[] RadialAt(int s, params Complex[] radii)
    {
        RadialAnswer radial = subject.Radial(c.Mode, c.Spin, s, radii);
        IReadOnlyList<Complex> values = Examinee.Need(radial.Values, "radial values");
        (HasSlopes, RadialErrors) = (radial.Derivatives is not null, radial.Errors ?? new double[radii.Length]);
        return [.. radii.Select((r, i) => new OdeState(r, values[i], radial.Derivatives?[i] ?? Complex.NaN))];
    }

    /// <summary>Whether the last radial answer had derivatives.</summary>
    public bool HasSlopes { get; private set; }

    /// <summary>The relative errors that the last radial answer stated, or zeros.</summary>
    public IReadOnlyList<double> RadialErrors { get; private set; } = [];

    /// <exception cref="SkippedCaseException">The last radial answer had no derivatives.</exception>
    public void NeedSlopes() => Examinee.Need(HasSlopes ? "" : null, "radial derivatives");
}

/// <summary>Makes the reference's radial equation from a mode.</summary>
internal static class ModeEquations
{
    extension(RadialTeukolsky)
    {
        /// <summary>The equation of one of our solver's modes, with lambda made anew from its A.</summary>
        public static RadialTeukolsky Of(QuasinormalMode mode, int s) =>
            Of(mode.Id, mode.Spin, s, mode.Omega, mode.SeparationConstant);

        public static RadialTeukolsky Of(ModeId id, Spin spin, int s, Complex omega, Complex eigenvalue) =>
            RadialTeukolsky.Of(spin.Value, s, id.M, omega, eigenvalue + id.SpinWeight + Math.Abs(id.SpinWeight));
    }
}
