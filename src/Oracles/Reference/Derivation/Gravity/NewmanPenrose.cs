using static QnmVerify.Oracles.Reference.Derivation.Geometry;

namespace QnmVerify.Oracles.Reference.Derivation;

/// <summary>
/// The Newman–Penrose names for one order of a geometry, as Chandrasekhar defines them in chapter 1 of The
/// Mathematical Theory of Black Holes. The Weyl scalars are read off the Riemann tensor, which is right in vacuum.
/// </summary>
internal sealed class NewmanPenrose
{
    private readonly Geometry geometry;
    private readonly Func<Perturbed, Series> order;
    private readonly int m;
    private readonly int mBar;

    private NewmanPenrose(Geometry geometry, Func<Perturbed, Series> order, int m, int mBar)
    {
        this.geometry = geometry;
        this.order = order;
        this.m = m;
        this.mBar = mBar;
    }

    /// <summary>The barred quantities: <c>Bar.Pi</c> is pi-bar, and <c>Bar.SmallDelta</c> is delta-bar.</summary>
    public NewmanPenrose Bar => new(geometry, order, mBar, m);

    public Operator D => Along(L);

    public Operator BigDelta => Along(N);

    public Operator SmallDelta => Along(m);

    public Series Kappa => Rotation(m, L, L);

    public Series Sigma => Rotation(m, L, m);

    public Series Rho => Rotation(m, L, mBar);

    public Series Tau => Rotation(m, L, N);

    public Series Pi => Rotation(N, mBar, L);

    public Series Mu => Rotation(N, mBar, m);

    public Series Lambda => Rotation(N, mBar, mBar);

    public Series Nu => Rotation(N, mBar, N);

    public Series Epsilon => BoostAndSpin(L);

    public Series Gamma => BoostAndSpin(N);

    public Series Beta => BoostAndSpin(m);

    public Series Alpha => BoostAndSpin(mBar);

    public Series Psi0 => Weyl(L, m, L, m);

    public Series Psi1 => Weyl(L, N, L, m);

    public Series Psi2 => Weyl(L, m, mBar, N);

    public Series Psi3 => Weyl(L, N, mBar, N);

    public Series Psi4 => Weyl(N, mBar, N, mBar);

    // The operators of the two Bianchi identities for Psi4, and the two that combine them into Teukolsky's equation.
    public Operator RadialOnPsi4 => D + 4 * Epsilon - Rho;

    public Operator AngularOnPsi4 => SmallDelta + 4 * Beta - Tau;

    public Operator AngularOnPsi3 => Bar.SmallDelta + 2 * Alpha + 4 * Pi;

    public Operator RadialOnPsi3 => BigDelta + 2 * Gamma + 4 * Mu;

    public Operator D3 => Bar.SmallDelta + (3 * Alpha + Bar.Beta + 4 * Pi - Bar.Tau);

    public Operator D4 => BigDelta + (4 * Mu + Bar.Mu + 3 * Gamma - Bar.Gamma);

    public static NewmanPenrose Background(Geometry geometry) => new(geometry, x => x.Background, M, MBar);

    public static NewmanPenrose FirstOrder(Geometry geometry) => new(geometry, x => x.First, M, MBar);

    private Operator Along(int a) => new(field => order(geometry.Along(a, field)));

    private Series Rotation(int c, int a, int b) => order(geometry.Rotation(c, a, b));

    private Series BoostAndSpin(int b) => (Rotation(N, L, b) + Rotation(m, mBar, b)) / 2;

    private Series Weyl(int a, int b, int c, int d) => -order(geometry.Riemann(a, b, c, d));
}
