using QnmVerify.Oracles.Reference.Derivation;

namespace QnmVerify.Oracles.Checks.Derivation;

// Appendices C and D.
internal sealed partial class Paper
{
    /// <summary>The steps by which the paper arrives at Psi2.</summary>
    public IEnumerable<Equation> Identities()
    {
        (NewmanPenrose z, NewmanPenrose bar, NewmanPenrose one, NewmanPenrose oneBar) = (Zero, Zero.Bar, One, One.Bar);
        (Operator alongN, Operator alongM, Operator alongMBar) = (z.BigDelta, z.SmallDelta, bar.SmallDelta);
        (Series hmm, Series hbb) = (H.Mm, H.MBarMBar);

        // The lines of Eq. (C2), eq:linearized_psi2_middle, and the two halves of its fourth.
        Series line1 = (oneBar.SmallDelta - 3 * one.Alpha + oneBar.Beta - one.Pi - oneBar.Tau)[z.Beta]
            - (alongM + 2 * z.Tau)[one.Alpha];
        Series line2 = (oneBar.SmallDelta + oneBar.Beta - oneBar.Tau - one.Pi)[z.Tau];
        Series Line3(NewmanPenrose first) =>
            (first.D + first.Epsilon + first.Bar.Epsilon + first.Rho - first.Bar.Rho)[z.Gamma]
            - (alongN - 2 * z.Gamma)[first.Epsilon + first.Rho];
        Series line3OfPsi = Line3(new LinearWave(teukolsky.Point, Series.Zero, psi).FirstOrder);
        Series ofBeta = (alongMBar - 2 * z.Alpha + bar.Beta - z.Pi - bar.Tau)[one.Beta];
        Operator shift = one.SmallDelta - oneBar.Alpha + oneBar.Pi + one.Tau;
        Series line4 = ofBeta - shift[z.Alpha];
        Series line5 = (alongMBar - z.Alpha + bar.Beta - bar.Tau - z.Pi)[one.Tau];
        Series onBetaW = 2 * bar.Beta - 3 * z.Pi - bar.Tau;
        return
        [
            new("Eq. (C2), eq:linearized_psi2_middle", 3 * one.Psi2, line1 + line2 + Line3(one) + line4 + line5),
            new("Eq. (C3), eq:identities_beta_alpha",
                BetaBarW - AlphaW + bar.Mu * H.LmBar + bar.Pi / 2 * hbb, (alongM + 4 * z.Beta)[hbb] / 2),
            new("Eq. (C4), eq:identities_Delta_beta", alongN[z.Beta], -bar.Mu * z.Beta),
            new("Eq. (C5), eq:identities_pi_tau", one.Pi + oneBar.Tau, -(bar.Pi + z.Tau) / 2 * hbb),
            new("Eq. (C7), app:eq:first_line_middle_result", line1,
                -H.LmBar * (alongN + bar.Mu)[z.Beta] + z.Tau / 2 * hbb * z.Beta - (alongM + 2 * z.Beta)[AlphaW]
                - 2 * z.Tau * one.Alpha),
            new("Eq. (C8), eq:psi2_sim_a", line1,
                -z.Tau / 2 * hbb * z.Beta - (Ld(1) - 2 * ias / gb)[AlphaW] / (Root2 * g)),
            new("delta tau", alongM[z.Tau], z.Tau * (z.Tau + 2 * z.Beta - bar.Pi)),
            new("Delta tau", alongN[z.Tau], -z.Tau * (z.Mu + bar.Mu)),
            new("Eq. (C10), eq:psi2_sim_b", line2,
                z.Tau / 2 * hbb * z.Beta + (H.LmBar * (z.Mu + bar.Mu) + hbb * z.Tau + BetaBarW) * z.Tau),
            new("Eq. (C11), eq:psi2_sim_c", line4,
                (alongMBar + 2 * bar.Beta - z.Pi - bar.Tau)[BetaW] - AlphaBarW * z.Pi
                - z.Pi * (alongMBar + Erratum(Misprint.Psi2StepBeta, 2, 4) * bar.Beta
                    - (5 * z.Pi + bar.Tau) / 2)[hmm]),
            new("Eq. (C12), eq:psi2_sim_c_final", line4 + line5,
                Erratum(Misprint.Psi2StepVanishing, Series.Zero, -line3OfPsi)),
            new("Eq. (C13a), eq:chandra_D_commutator", (Dd(1) * Dd(4) - Dd(4) * Dd(1))[psiBar],
                3 * 2 / delta * (1 - 2 * (r - 1).Pow(2) / delta) * psiBar),
            new("D3 D1 - D2 D2", (Dd(3) * Dd(1) - Dd(2) * Dd(2))[psiBar], -2 / delta * psiBar),
            new("Eq. (D3), app:eq:psi2_retrograde_first", (alongMBar + onBetaW)[one.Beta],
                (alongMBar + onBetaW)[BetaW] - bar.Beta / 2 * onBetaW * hmm - hmm / 2 * alongMBar[bar.Beta]
                - bar.Beta / 2 * alongMBar[hmm]),
            new("Eq. (D4), app:eq:psi2_retrograde_second", (shift + one.Beta)[bar.Beta],
                (H.Lm * z.Mu + BetaW - 2 * bar.Beta * hmm - AlphaBarW - (z.Pi + bar.Tau) / 2 * hmm) * bar.Beta
                + hmm / 2 * alongMBar[bar.Beta] + bar.Beta * bar.Beta * hmm),
            new("Eq. (D6), eq:psi2_sim_c1_final", ofBeta + shift[bar.Beta],
                bar.Beta * z.Pi / 2 * hmm + (alongMBar + onBetaW)[BetaW]),
            new("delta pi-bar", alongM[bar.Pi], 2 * bar.Pi * (z.Beta - bar.Pi)),
            new("Delta pi-bar", alongN[bar.Pi], -2 * bar.Pi * bar.Mu),
            new("Eq. (D8), eq:psi2_sim_c2_final", -shift[z.Pi],
                -bar.Beta * z.Pi / 2 * hmm - (2 * H.Lm * z.Mu - AlphaBarW - (3 * z.Pi + bar.Tau) / 2 * hmm) * z.Pi),
        ];
    }
}
