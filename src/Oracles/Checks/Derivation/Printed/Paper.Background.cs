using QnmVerify.Oracles.Reference.Derivation;

namespace QnmVerify.Oracles.Checks.Derivation;

// Section II and appendix A.
internal sealed partial class Paper
{
    /// <summary>The background's spin coefficients, the operators and the Teukolsky equation.</summary>
    public IEnumerable<Equation> Background() => [.. BackgroundScalars(), .. Operators(), .. TeukolskyOperators()];

    /// <summary>Teukolsky's operator on one term of Leaver's series gives its two neighbours and itself.</summary>
    public IEnumerable<Equation> LeaverRecurrence()
    {
        (KerrPoint point, Complex w, int m) = (teukolsky.Point, teukolsky.Omega, teukolsky.M);
        (double outer, double inner, Complex i) = (point.OuterHorizon, point.InnerHorizon, Complex.ImaginaryOne);
        (double b, Complex sp, Series x) = (outer - 1, point.HorizonExponent(w, m), (r - outer) / (r - inner));
        Series slopeOfX = point.LeaverFactorSlope(w, m);
        yield return new("Eq. (18), eq:Leaver_XL", slopeOfX, I / delta * (a * m + w * (a * a + r * r - 4 * outer)));
        yield return new("Eq. (19), eq:def_rstar_u, r*",
            1 + outer / b / (r - outer) - inner / b / (r - inner), (r * r + a * a) / delta);
        yield return new("Eq. (19), eq:def_rstar_u, u", a / (2 * b) * Dr[x] / x, a / delta);

        foreach (int s in new[] { -2, 2 })
        {
            Complex c0 = 1 - s - 2 * i * sp;
            Complex c1 = -4 + 4 * i * sp + 4 * i * outer * w;
            Complex c2 = s + 3 - 4 * i * w - 2 * i * sp;
            Complex c3 = 4 * w * w * (2 + 2 * b) - teukolsky.LambdaFor(s) - 4 * a * m * w - s - 1
                + 2 * (1 + b) * i * w + (8 * w + 2 * i) * sp;
            Complex c4 = s + 1 - Erratum(Misprint.LeaverC4, 2 * s + 1, 4 * (s + 1)) * i * w - (8 * w + 2 * i) * sp;
            Complex Alpha(int n) => n * n + (c0 + 1) * n + c0;
            Complex Beta(int n) => -2 * n * n + (2 + c1) * n + c3;
            Complex Gamma(int n) => n * n + (c2 - 3) * n + c4 - c2 + 2;

            // The coefficients are quadratic in n, so three terms settle them.
            for (int n = 0; n < 3; n++)
            {
                Series slope = slopeOfX - s * Dr[delta] / delta - 1 / (r - inner) + n * Dr[x] / x;
                yield return new($"Eq. (A1), eq:leaver_alpha_beta_gamma, s = {s}, n = {n}",
                    delta * (Dr[slope] + slope * slope) + (s + 1) * Dr[delta] * slope + teukolsky.RadialPotential(s),
                    Alpha(n - 1) / x + Beta(n) + Gamma(n + 1) * x);
            }
        }
    }

    private Equation[] BackgroundScalars() =>
    [
        .. new[] { Zero.Kappa, Zero.Sigma, Zero.Lambda, Zero.Nu, Zero.Epsilon }
            .Select(zero => new Equation("Eq. (3), eq:NP_spin_coefficients, those that vanish", zero, 0)),
        new("Eq. (3), eq:NP_spin_coefficients, rho", Zero.Rho, -1 / gb),
        new("Eq. (3), eq:NP_spin_coefficients, beta", Zero.Beta, cos / sin / (2 * Root2 * g)),
        new("Eq. (3), eq:NP_spin_coefficients, pi", Zero.Pi, ias / (Root2 * gb * gb)),
        new("Eq. (3), eq:NP_spin_coefficients, tau", Zero.Tau, -ias / (Root2 * sigma)),
        new("Eq. (3), eq:NP_spin_coefficients, mu", Zero.Mu, -delta / (2 * sigma * gb)),
        new("Eq. (3), eq:NP_spin_coefficients, gamma", Zero.Gamma, Zero.Mu + (r - 1) / (2 * sigma)),
        new("Eq. (3), eq:NP_spin_coefficients, alpha", Zero.Alpha, Zero.Pi - Zero.Bar.Beta),
        new("background Psi2", Zero.Psi2, -gb.Pow(-3)),
        .. new[] { Zero.Psi0, Zero.Psi1, Zero.Psi3, Zero.Psi4 }
            .Select(zero => new Equation("the background Weyl scalars that vanish", zero, 0)),
    ];

    private Equation[] Operators()
    {
        // Any unlike integers serve.
        const double p = 3, q = -2, m = 7, n = 4;
        (NewmanPenrose z, NewmanPenrose bar) = (Zero, Zero.Bar);
        Series k = teukolsky.Omega * (r * r + a * a) - a * teukolsky.M;
        Equation Same(string name, Operator left, Operator right) => new(name, left[psiBar], right[psiBar]);
        return
        [
            Same("Eq. (5), eq:NR_der_op_Chan_op, delta", z.SmallDelta + 2 * n * z.Beta, 1 / (Root2 * g) * Ld(n)),
            Same(
                "Eq. (5), eq:NR_der_op_Chan_op, delta-bar", bar.SmallDelta + 2 * n * bar.Beta, 1 / (Root2 * gb) * L(n)),
            Same("Eq. (5), eq:NR_der_op_Chan_op, Delta", z.BigDelta - 2 * n * (z.Gamma - z.Mu),
                -delta / (2 * sigma) * Dd(n)),
            Same("Eq. (5), eq:NR_der_op_Chan_op, D", z.D, D(0)),
            Same("D on a mode", D(n), Dr - I * k / delta + 2 * n * (r - 1) / delta),
            Same("D-dagger on a mode", Dd(n), Dr + I * k / delta + 2 * n * (r - 1) / delta),
            Same("L-dagger on a mode", Ld(n), Dtheta + a * teukolsky.Omega * sin - teukolsky.M / sin + n * cos / sin),
            Same("the angular combination",
                z.SmallDelta - p * z.Beta - q * bar.Alpha + m * bar.Pi + n * z.Tau,
                1 / (Root2 * g) * (Ld((q - p) / 2) - ((m - q) / g + n / gb) * ias)),
            Same("the radial combination",
                z.BigDelta - p * z.Gamma - q * bar.Gamma + m * bar.Mu + n * z.Mu,
                -delta / (2 * sigma) * (Dd((p + q) / 2) + (m - q) / g + (n - p) / gb)),
            Same("GHP eth-prime",
                bar.SmallDelta - p * z.Alpha - q * bar.Beta, 1 / (Root2 * gb) * (L((p - q) / 2) - p * ias / gb)),
            Same("Eq. (8), eq:commutation_relation_D_L, D", delta * D(n + 1), D(n) * delta),
            Same("Eq. (8), eq:commutation_relation_D_L, D-dagger", delta * Dd(n + 1), Dd(n) * delta),
            Same("Eq. (8), eq:commutation_relation_D_L, L", sin * L(n + 1), L(n) * sin),
            Same("Eq. (8), eq:commutation_relation_D_L, L-dagger", sin * Ld(n + 1), Ld(n) * sin),
            Same("Eq. (8), eq:commutation_relation_D_L, Gamma in r", Dd(m) * g.Pow(3) - g.Pow(3) * Dd(m), 3 * g * g),
            Same("Eq. (8), eq:commutation_relation_D_L, Gamma in theta", Ld(m) * g.Pow(3) - g.Pow(3) * Ld(m),
                -3 * ias * g * g),
        ];
    }

    private Equation[] TeukolskyOperators()
    {
        (Series w, Series lambda) = (teukolsky.Omega, teukolsky.Lambda);
        Operator Teukolsky(int s) =>
            ((r * r + a * a).Pow(2) / delta - a * a * sin * sin) * Dt * Dt + 4 * a * r / delta * Dt * Dphi
            + (a * a / delta - sin.Pow(-2)) * Dphi * Dphi - delta.Pow(-s) * Dr * delta.Pow(s + 1) * Dr
            - 1 / sin * Dtheta * sin * Dtheta - 2 * s * (a * (r - 1) / delta + I * cos / (sin * sin)) * Dphi
            - 2 * s * ((r * r - a * a) / delta - r - a * I * cos) * Dt + (s * s * (cos / sin).Pow(2) - s);

        // Psi-bar does not solve the s = -2 equation, so it serves as a general field.
        Operator bianchi = Zero.D4 * Zero.RadialOnPsi4 - Zero.D3 * Zero.AngularOnPsi4 - 3 * Zero.Psi2;
        Series derived = 2 * gb.Pow(4) * sigma * bianchi[psiBar / gb.Pow(4)];
        Operator radialPart = delta * Dd(-1) * D(0) - 6 * I * w * r;
        Operator angularPart = L(-1) * Ld(2) + 6 * a * w * cos;
        Series minus = teukolsky.Radial(-2, radial.Value, 1) * teukolsky.Wave;
        return
        [
            new("Eq. (13), eq:Teukolsky_operator_t_phi, s = -2", Teukolsky(-2)[psiBar], derived),
            new("Eq. (13), eq:Teukolsky_operator_t_phi, s = +2", Teukolsky(2)[psi], 0),
            new("Eq. (62), eq:2nd_Teukolsky_before_separation", (radialPart + angularPart)[psiBar], -derived),
            new("Eq. (64), eq:2nd_Teukolsky_after_angular", angularPart[psiBar], -lambda * psiBar),
            new("Eq. (15a), eq:Teukolsky_equation_s2", (delta * D(1) * Dd(2) + 6 * I * w * r)[psiBar], lambda * psiBar),
            new("Eq. (15), eq:linear_teukolsky_s_pm2, s = -2", radialPart[minus], lambda * minus),
        ];
    }
}
