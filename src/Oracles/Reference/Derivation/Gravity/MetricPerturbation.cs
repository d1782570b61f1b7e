using static QnmVerify.Oracles.Reference.Derivation.Geometry;

namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>
/// A perturbation in the outgoing radiation gauge, by its tetrad components. Its formula is the derivation's one
/// assumption, and the vanishing of the Ricci tensor tests it.
/// </summary>
internal sealed record MetricPerturbation(Series Ll, Series Lm, Series LmBar, Series Mm, Series MBarMBar)
{
    public MetricPerturbation Bar => new(Ll, LmBar, Lm, MBarMBar, Mm);

    /// <summary>The metric of a Hertz potential. Its two parts are independent fields of one frequency.</summary>
    public static MetricPerturbation FromHertz(KerrPoint point, Series psiBar, Series psi)
    {
        var background = NewmanPenrose.Background(point.Background);
        var direct = Half(background, psiBar);
        var mirror = Half(background.Bar, psi);
        return new(direct.Ll + mirror.Ll, mirror.LmBar, direct.LmBar, mirror.MBarMBar, direct.MBarMBar);
    }

    /// <summary>The Kerr metric plus this perturbation, with a tetrad that stays null and keeps n.</summary>
    public Geometry AddTo(KerrPoint point)
    {
        Geometry kerr = point.Background;
        Series Form(int a, int mu) => kerr.Forms[a, mu].Background;
        Series Vector(int a, int mu) => kerr.Tetrad[a, mu].Background;
        Series Pair(int a, int b, int mu, int nu) => Form(a, mu) * Form(b, nu) + Form(b, mu) * Form(a, nu);

        Series MetricChange(int mu, int nu) =>
            (Ll * Pair(N, N, mu, nu) + Mm * Pair(MBar, MBar, mu, nu) + MBarMBar * Pair(M, M, mu, nu)) / 2
            - Lm * Pair(N, MBar, mu, nu) - LmBar * Pair(N, M, mu, nu);

        Series TetradChange(int a, int mu) => a switch
        {
            L => -0.5 * Ll * Vector(N, mu),
            M => 0.5 * Mm * Vector(MBar, mu) - Lm * Vector(N, mu),
            MBar => 0.5 * MBarMBar * Vector(M, mu) - LmBar * Vector(N, mu),
            _ => Series.Zero,
        };

        return new Geometry(
            Matrix((mu, nu) => new(kerr.Metric[mu, nu].Background, MetricChange(mu, nu))),
            Matrix((a, mu) => new(Vector(a, mu), TetradChange(a, mu))));
    }

    // Eq. (32), eq:CCK_metric_original_expression, without the conjugate terms.
    private static (Series Ll, Series LmBar, Series MBarMBar) Half(NewmanPenrose np, Series psiBar)
    {
        NewmanPenrose bar = np.Bar;
        Series weight = bar.Rho.Pow(-4);
        Series angular = (np.SmallDelta - 4 * bar.Alpha + bar.Pi)[psiBar];
        Series radial = (np.BigDelta + bar.Mu - 4 * bar.Gamma)[psiBar];
        return (
            weight * (np.SmallDelta - 3 * bar.Alpha - np.Beta + 5 * bar.Pi)[angular],
            weight / 2 * ((np.SmallDelta - 3 * bar.Alpha + np.Beta + 5 * bar.Pi + np.Tau)[radial]
                + (np.BigDelta + 5 * bar.Mu - np.Mu - 3 * bar.Gamma - np.Gamma)[angular]),
            weight * (np.BigDelta + 5 * bar.Mu - 3 * bar.Gamma + np.Gamma)[radial]);
    }
}
