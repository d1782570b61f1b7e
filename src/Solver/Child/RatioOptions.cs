using QnmVerify.Solver.Child;

namespace QnmVerify.Solver;

/// <summary>
/// The choices that go with a ratio. Each property refuses a bad value with an <see cref="OutsideDomainException"/>.
/// </summary>
public sealed record RatioOptions
{
    /// <summary>Spheroidal harmonics, κ₁ = κ₂ = 1, a tolerance of 1e-10 and the Green's function.</summary>
    public static RatioOptions Default { get; } = new();

    /// <summary>The harmonics in which the amplitudes are measured.</summary>
    public HarmonicBasis Basis { get; init => field = Known(value); }

    /// <summary>
    /// κ of parent 1: (−1)^l times its mirror partner's conjugate amplitude over its own. It is 1 for a remnant with
    /// reflection symmetry, and 0 for the paper's single mode.
    /// </summary>
    public Complex Kappa1 { get; init => field = Finite(value); } = 1;

    /// <summary>κ of parent 2.</summary>
    public Complex Kappa2 { get; init => field = Finite(value); } = 1;

    /// <summary>The error to reach: absolute while the total is below 1, and relative above.</summary>
    public double Tolerance
    {
        get;
        init => field = value > 0 && double.IsFinite(value)
            ? value
            : throw OutsideDomainException.Because($"The tolerance must be a positive number, but it is {value}.");
    } = 1e-10;

    /// <summary>How the child's radial equation is solved.</summary>
    public RatioMethod Method { get; init => field = Known(value); }

    internal SolverControls Controls { get; init; } = SolverControls.Automatic;

    internal Goal Goal => new(Kappa1, Kappa2, Tolerance);

    private static Complex Finite(Complex kappa) => Complex.IsFinite(kappa)
        ? kappa
        : throw OutsideDomainException.Because($"Kappa must be finite, but it is {kappa}.");

    private static TEnum Known<TEnum>(TEnum value)
        where TEnum : struct, Enum =>
        Enum.IsDefined(value) ? value : throw OutsideDomainException.Because($"{value} is no {typeof(TEnum).Name}.");
}
