using QnmVerify.Oracles.Reference.Derivation;

namespace QnmVerify.Oracles.Checks.Derivation;

// Section III and appendix B.
internal sealed partial class Paper
{
    /// <summary>The first-order metric, spin coefficients and Weyl scalars of Kerr.</summary>
    public IEnumerable<Equation> Reconstruction() =>
        [.. MetricAndWeyl(), .. CoefficientsFromMetric(), .. CoefficientsFromHertz(), .. BuildingBlocks()];

    /// <summary>The same for a = 0. The paper's eth is -L-dagger, and its eth-bar is -L.</summary>
    public IEnumerable<Equation> SchwarzschildReductions()
    {
        (Series eth, Series eth2) = (-Ld(2)[psiBar], (Ld(1) * Ld(2))[psiBar]);
        Series ethBar2 = (L(1) * L(2))[psi];
        Series scale = delta * delta / (8 * Root2 * r);
        Operator Less(double n) => Dd(2) - n / r;
        return
        [
            new("h_ll", H.Ll, r * r / 2 * (eth2 + ethBar2)),
            new("h_mbar_mbar", H.MBarMBar, delta * delta / 4 * (Less(2) * Dd(2))[psiBar]),
            new("h_l_mbar", H.LmBar, r * delta / (2 * Root2) * Less(2)[eth]),
            new("Psi2", 16 * r * r / delta.Pow(2) * One.Psi2, Less(2).Pow(2)[eth2]),
            new("Psi3", 16 * Root2 * (r / delta).Pow(3) * One.Psi3, Less(1).Pow(3)[eth]),
            new("lambda", One.Lambda, delta.Pow(3) / (16 * r * r) * (Less(1).Pow(2) * Dd(2))[psiBar]),
            new("sigma-bar", One.Bar.Sigma, delta * delta / 8 * (D(2) * Less(2) * Dd(2))[psiBar]),
            new("kappa-bar", One.Bar.Kappa,
                r * delta / (2 * Root2) * ((D(1) + 2 / r) * Less(2))[eth] - r / (4 * Root2) * L(0)[eth2 + ethBar2]),
            new("epsilon", One.Epsilon, -ethBar2 / 8 + delta / 8 * (Dd(1) + 1 / delta)[eth2]),
            new("rho", One.Rho, -delta / 8 * Less(1)[ethBar2] + delta / 8 * Less(3)[eth2]),
            new("tau-bar", One.Bar.Tau, -scale * Less(1).Pow(2)[eth]),
            new("pi", One.Pi, scale * Less(1).Pow(2)[eth]),
            new("alpha_w", AlphaW, scale * (Dd(1) * Dd(2) - 1 / r * Dd(0) - 1 / (r * r))[eth]),
            new("beta-bar_w", BetaBarW, scale * ((1 / r - 2 / delta) * Dd(2) + 4 / (delta * r) - 1 / (r * r))[eth]),
        ];
    }

    private Equation[] MetricAndWeyl()
    {
        Operator Less(double n) => Dd(2) - n / gb;
        return
        [
            new("Eq. (33), eq:reconstruction_all_h, h_ll", H.Ll,
                g * g / 2 * ((Ld(1) + 2 * ias / g) * Ld(2))[psiBar]
                + gb * gb / 2 * ((L(1) - 2 * ias / gb) * L(2))[psi]),
            new("Eq. (33b), eq:reconstruction_hmbarmbar", H.MBarMBar,
                (delta * g / (2 * gb)).Pow(2) * ((Dd(2) - 2 / g) * Dd(2))[psiBar]),
            new("Eq. (33c), eq:reconstruction_hlmbar", H.LmBar, -delta * g * g / (2 * Root2 * gb)
                * (2 * a * a * sin * cos / sigma * Dd(2) + (Dd(2) - 2 * r / sigma) * Ld(2))[psiBar]),
            new("Psi0", One.Psi0, ((Ld(-1) * Ld(0) * Ld(1) * Ld(2))[psiBar] + 12 * Dt[psi]) / 8),
            new("Eq. (38), eq:psi2_hertz_final", 16 * gb.Pow(4) / delta.Pow(2) * One.Psi2,
                (gb * gb * Less(2).Pow(2) * Ld(1) * Ld(2) - 4 * ias * gb * Less(2) * Less(1) * Ld(2)
                    - 6 * a * a * sin * sin * Less(2) * Dd(2))[psiBar]),
            new("Psi3", 16 * Root2 * (gb / delta).Pow(3) * One.Psi3,
                (-(Ld(2) - 3 * ias / gb) * Less(1).Pow(3) + 6 * ias / (gb * gb) * Less(2).Pow(2))[psiBar]),
            new("Eq. (46), eq:reconstruction_psi4", One.Psi4, (delta / gb).Pow(4) / 32 * Dd(2).Pow(4)[psiBar]),
        ];
    }

    private Equation[] CoefficientsFromMetric()
    {
        (NewmanPenrose z, NewmanPenrose bar) = (Zero, Zero.Bar);
        (Operator alongN, Operator alongM, Operator alongMBar) = (z.BigDelta, z.SmallDelta, bar.SmallDelta);
        return
        [
            new("nu", One.Nu, 0),
            new("gamma", One.Gamma, 0),
            new("mu", One.Mu, 0),
            new("beta", 4 * One.Beta,
                -(alongN + 2 * z.Gamma + z.Mu + 2 * bar.Mu)[H.Lm] + (alongMBar + 2 * bar.Beta - z.Pi - bar.Tau)[H.Mm]),
            new("alpha-bar", -4 * One.Bar.Alpha,
                (alongMBar - 2 * z.Alpha + z.Pi + bar.Tau)[H.Mm]
                + (alongN + 4 * bar.Gamma - 2 * z.Gamma + z.Mu - 2 * bar.Mu)[H.Lm]),
            new("tau", 2 * One.Tau, (alongN - 2 * z.Gamma + z.Mu)[H.Lm] - z.Pi * H.Mm),
            new("pi-bar", -2 * One.Bar.Pi, (alongN - 2 * z.Gamma + z.Mu)[H.Lm] + bar.Tau * H.Mm),
            new("epsilon", 4 * One.Epsilon,
                (-alongN + 2 * bar.Gamma + z.Mu - bar.Mu)[H.Ll] + (-alongM - 2 * z.Beta + bar.Pi - 2 * z.Tau)[H.LmBar]
                + (alongMBar + 2 * bar.Beta - 5 * z.Pi - 2 * bar.Tau)[H.Lm]),
            new("rho", 2 * One.Rho,
                -(alongM + 2 * z.Beta - bar.Pi + 2 * z.Tau)[H.LmBar] + (alongMBar - 3 * z.Pi + 2 * bar.Beta)[H.Lm]
                + z.Mu * H.Ll),
            new("kappa", One.Kappa, (z.D - bar.Rho)[H.Lm] - (alongM - bar.Pi + z.Tau)[H.Ll] / 2),
            new("Psi3 by its Ricci identity", One.Psi3,
                (One.Bar.SmallDelta + One.Bar.Beta - One.Bar.Tau)[z.Gamma] - (alongN - bar.Gamma + bar.Mu)[One.Alpha]
                - (z.Tau + z.Beta) * One.Lambda),
            new("Psi4 by its Ricci identity", One.Psi4, -(alongN + 2 * z.Mu + 2 * z.Gamma)[One.Lambda]),
        ];
    }

    private Equation[] CoefficientsFromHertz()
    {
        (Operator d2, Series ofD, Series ofL) = (Dd(2), Dd(2)[psiBar], Ld(2)[psiBar]);
        return
        [
            new("Eq. (B1), eq:lambda_1st_order", One.Lambda,
                -delta.Pow(3) / (16 * gb.Pow(4)) * (-sigma * d2 * d2 + 2 * r * d2 - 2)[ofD]),
            new("sigma-bar from the Hertz potential", -8 * gb.Pow(4) / delta * One.Bar.Sigma,
                delta * sigma * (-sigma * D(2) * d2 - 2 + 2 * gb * D(2))[ofD]
                + 2 * a * I * cos * (delta * sigma * d2 - 4 * a * a * r * sin * sin)[ofD]
                + 4 * r * ias * (2 * r - sigma * d2)[ofL]),
            new("pi from the Hertz potential", -8 * Root2 * gb.Pow(4) / (g * delta * delta) * One.Pi,
                (gb * gb * d2 * (d2 - 2 / gb))[ofL] + ias / g * (2 * g - 2 * sigma * d2 + gb * gb * d2)[ofD]),
            new("tau-bar from the Hertz potential", 8 * Root2 * gb * gb / (g * delta * delta) * One.Bar.Tau,
                ((d2 + 1 / g - 1 / gb) * (d2 - 1 / g - 1 / gb))[ofL]
                - ias / sigma.Pow(2) * (2 * (sigma - g * g + gb * gb) - sigma * (2 * gb - g) * d2)[ofD]),
            new("alpha_w from the Hertz potential", -8 * Root2 * gb.Pow(3) / delta.Pow(2) * AlphaW,
                (-1 - r * Dd(0) + sigma * Dd(1) * d2 + a * I * cos * d2)[ofL]
                + (3 * ias + 2 * a * a * sin * cos * Dd(1) - 2 * r * ias * d2)[ofD]),
            new("beta-bar_w from the Hertz potential", -16 * Root2 * gb.Pow(3) * g / delta.Pow(2) * BetaBarW,
                (-6 * g - 2 * r * g * Dd(0) + (g * g + 7 * sigma - 4 * g * sigma * (r - 1) / delta) * d2 - 4 * gb)[ofL]
                + ias * (-6 * g - 2 * g * g * Dd(0) + 4 * r * g * Dd(1) + 4 * gb)[ofD]),
        ];
    }

    private Equation[] BuildingBlocks()
    {
        (NewmanPenrose z, NewmanPenrose bar) = (Zero, Zero.Bar);
        (Operator d2, Series as2) = (Dd(2), a * a * sin * sin);
        Series pi = Erratum(Misprint.FirstBlockPi, z.Pi, bar.Pi);

        // The second block is printed as "... + c.c."; this is its Psi-bar half, or the conjugate of that.
        Series Half(Series gamma, Series gammaBar, Series iaSin, Func<double, Operator> ld, Series potential) =>
            -delta / (4 * gammaBar * gammaBar)
            * (((gamma - gammaBar - sigma * Dd(1)) * ld(1) + 2 * iaSin * (1 - gammaBar * Dd(1))) * ld(2))[potential];

        return
        [
            new("Eq. (B8), eq:app:hlmbar", (z.SmallDelta + 2 * z.Beta + 2 * z.Tau - pi)[H.LmBar],
                -delta / (4 * gb.Pow(3)) * (gb * (sigma * d2 - 2 * r) * Ld(1) * Ld(2)
                    + 4 * ias * (2 * r - sigma * d2) * Ld(2) + 2 * as2 * (gb - 2 * g) * d2)[psiBar]),
            new("the second building block", (-z.BigDelta + 2 * bar.Gamma + z.Mu - bar.Mu)[H.Ll],
                Half(g, gb, ias, Ld, psiBar) + Half(gb, g, -ias, L, psi)),
            new("the third building block", (z.D - z.Rho)[H.LmBar],
                -delta / (2 * Root2 * gb.Pow(3)) * ((sigma * sigma * D(1) * d2 - 2 * r * sigma * D(1)
                    + 2 * gb * sigma * d2 - 2 * sigma + g * g - gb * gb) * Ld(2)
                    - 4 * a * a * ias * cos * cos * d2 + 2 * a * a * sigma * sin * cos * D(1) * d2)[psiBar]),

            // A bar on L exchanges it with L-dagger.
            new("Eq. (B11), eq:app:hll", 2 * Root2 * gb * Erratum(Misprint.FourthBlockDelta, z, bar).SmallDelta[H.Ll],
                ((2 * as2 + 2 * ias * g * (L(1) - Ld(1)) + g * g * L(0) * Ld(1)) * Ld(2))[psiBar]
                + ((2 * as2 + gb * gb * Erratum(Misprint.FourthBlockDagger, Ld(0), L(0)) * L(1)) * L(2))[psi]),
        ];
    }
}
