using QnmVerify.Solver.Reconstruction;

namespace QnmVerify.Solver;

/// <summary>
/// The metric in the outgoing radiation gauge, its spin coefficients and its Weyl scalars, at first order and at one
/// point. Each is divided by X·e^{−iωt+imφ}, with X from Eq. (18), eq:Leaver_XL and the radial function at u(∞) = 1.
/// </summary>
public sealed class FirstOrderFields
{
    private readonly Func<Polynomial, Complex> evaluate;

    private FirstOrderFields(Func<Polynomial, Complex> evaluate) => this.evaluate = evaluate;

    /// <summary>h_ll.</summary>
    public Complex Hll => evaluate(Metric.Hll);

    /// <summary>h_lm.</summary>
    public Complex Hlm => evaluate(Metric.Hlm);

    /// <summary>h_lm̄.</summary>
    public Complex HlmBar => evaluate(Metric.HlmBar);

    /// <summary>h_mm.</summary>
    public Complex Hmm => evaluate(Metric.Hmm);

    /// <summary>h_m̄m̄.</summary>
    public Complex HmBarMBar => evaluate(Metric.HmBarMBar);

    /// <summary>λ⁽¹⁾.</summary>
    public Complex Lambda => evaluate(Connection.Lambda1);

    /// <summary>ε⁽¹⁾.</summary>
    public Complex Epsilon => evaluate(Connection.Epsilon1);

    /// <summary>ρ⁽¹⁾.</summary>
    public Complex Rho => evaluate(Connection.Rho1);

    /// <summary>α⁽¹⁾.</summary>
    public Complex Alpha => evaluate(Connection.Alpha1);

    /// <summary>β⁽¹⁾.</summary>
    public Complex Beta => evaluate(Connection.Beta1);

    /// <summary>τ⁽¹⁾.</summary>
    public Complex Tau => evaluate(Connection.Tau1);

    /// <summary>π⁽¹⁾.</summary>
    public Complex Pi => evaluate(Connection.Pi1);

    /// <summary>Ψ₂⁽¹⁾.</summary>
    public Complex Psi2 => evaluate(Curvature.Psi2);

    /// <summary>Ψ₃⁽¹⁾.</summary>
    public Complex Psi3 => evaluate(Curvature.Psi3);

    /// <summary>Ψ₄⁽¹⁾.</summary>
    public Complex Psi4 => evaluate(Curvature.Psi4);

    /// <summary>Reconstructs the fields of one part of a mode's Hertz potential.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="part">The part of its potential.</param>
    /// <param name="r">The complex radius.</param>
    /// <param name="theta">The polar angle, strictly between 0 and π, since the tetrad is singular on the axis.</param>
    /// <exception cref="OutsideDomainException">The point is on the axis or on the radial function's cut.</exception>
    public static FirstOrderFields At(QuasinormalMode mode, HertzPart part, Complex r, double theta)
    {
        ArgumentNullException.ThrowIfNull(mode);
        if (!(theta is > 0 and < Math.PI))
        {
            throw OutsideDomainException.Because($"The polar angle must be between 0 and pi, but it is {theta}.");
        }

        var point = new PointValues(mode.Spin, r, theta);
        Func<HertzFactor, Complex> potential = point.Parent(mode);
        return new FirstOrderFields(field => point.Of(field.From(part), potential, potential));
    }
}
