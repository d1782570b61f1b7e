namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>
/// The Kerr metric and the Kinnersley tetrad around a point. The radius may be complex, so a bar never conjugates a
/// number here: it exchanges m with m-bar.
/// </summary>
internal sealed class KerrPoint
{
    public KerrPoint(double spin, Complex r, double theta)
    {
        A = spin;
        Theta = theta;
        R = Series.Along(Axis.R, [r, 1]);
        Sin = Series.Solve(Axis.Theta, 0, -1, Math.Sin(theta), Math.Cos(theta));
        Cos = Series.Solve(Axis.Theta, 0, -1, Math.Cos(theta), -Math.Sin(theta));
        Series i = Complex.ImaginaryOne;
        Gamma = R + A * i * Cos;
        GammaBar = R - A * i * Cos;
        Sigma = R * R + A * A * Cos * Cos;
        Delta = R * R - 2 * R + A * A;

        // Eq. (2), eq:Kinnersley
        Series radius2 = R * R + A * A;
        Series[][] tetrad =
        [
            Over(Delta, radius2, Delta, 0, A),
            Over(2 * Sigma, radius2, -Delta, 0, A),
            Over(Math.Sqrt(2) * Gamma, A * i * Sin, 0, 1, i / Sin),
            Over(Math.Sqrt(2) * GammaBar, -A * i * Sin, 0, 1, -i / Sin),
        ];

        // The line element, as four weighted squares of one-forms.
        (Series Weight, Series[] Form)[] squares =
        [
            (Delta / Sigma, [1, 0, 0, -A * Sin * Sin]),
            (-Sin * Sin / Sigma, [-A, 0, 0, radius2]),
            (-Sigma / Delta, [0, 1, 0, 0]),
            (-Sigma, [0, 0, 1, 0]),
        ];
        Background = new Geometry(
            Geometry.Matrix((mu, nu) =>
                Perturbed.Sum(k => squares[k].Form[mu] * squares[k].Form[nu] * squares[k].Weight)),
            Geometry.Matrix((a, mu) => tetrad[a][mu]));
    }

    public double A { get; }

    public double Theta { get; }

    public Series R { get; }

    public Series Sin { get; }

    public Series Cos { get; }

    public Series Gamma { get; }

    public Series GammaBar { get; }

    public Series Sigma { get; }

    public Series Delta { get; }

    public Geometry Background { get; }

    public double OuterHorizon => 1 + Math.Sqrt(1 - A * A);

    public double InnerHorizon => 2 - OuterHorizon;

    /// <summary>The exponent sigma_+ of Eq. (16), <c>eq:leaver_method_s</c>.</summary>
    public Complex HorizonExponent(Complex omega, int m) => (omega * OuterHorizon - A * m / 2) / (OuterHorizon - 1);

    /// <summary>X'/X for the factor X of Eq. (18), <c>eq:Leaver_XL</c>.</summary>
    public Series LeaverFactorSlope(Complex omega, int m)
    {
        Complex sigma = HorizonExponent(omega, m);
        return Complex.ImaginaryOne * (omega - sigma / (R - OuterHorizon) + (2 * omega + sigma) / (R - InnerHorizon));
    }

    private static Series[] Over(Series denominator, params Series[] components)
    {
        Series factor = denominator.Pow(-1);
        return Array.ConvertAll(components, component => component * factor);
    }
}
