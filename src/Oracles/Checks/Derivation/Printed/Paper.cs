using QnmVerify.Oracles.Reference.Derivation;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>
/// The formulas of Ma and Yang (arXiv:2401.15516) at one point, each with the derived quantity that it should equal.
/// This file is the paper's notation, kept short so that the others can be read against the page.
/// </summary>
internal sealed partial class Paper
{
    private static readonly Series I = Complex.ImaginaryOne;
    private static readonly double Root2 = Math.Sqrt(2);
    private static readonly Operator Dt = Operator.Partial(Axis.T);
    private static readonly Operator Dr = Operator.Partial(Axis.R);
    private static readonly Operator Dtheta = Operator.Partial(Axis.Theta);
    private static readonly Operator Dphi = Operator.Partial(Axis.Phi);

    private readonly TeukolskyEquation teukolsky;
    private readonly Misprint? restored;
    private readonly Series radial, angular, psiBar, psi;
    private readonly double a;
    private readonly Series r, sin, cos, sigma, delta;

    // Gamma, Gamma-bar and i a sin(theta).
    private readonly Series g, gb, ias;

    /// <param name="c">The point and the Hertz potential.</param>
    /// <param name="restored">A misprint to leave as printed. All others are put right.</param>
    public Paper(HertzCase c, Misprint? restored = null)
    {
        this.restored = restored;
        teukolsky = c.Equation();
        (radial, angular, psi) = c.Solutions(teukolsky);
        psiBar = radial * angular * teukolsky.Wave;
        KerrPoint p = teukolsky.Point;
        (a, r, sin, cos, sigma, delta, g, gb) = (p.A, p.R, p.Sin, p.Cos, p.Sigma, p.Delta, p.Gamma, p.GammaBar);
        ias = a * I * sin;
    }

    private LinearWave Wave => field ??= new LinearWave(teukolsky.Point, psiBar, psi);

    private MetricPerturbation H => Wave.Metric;

    // The superscripts (0) and (1).
    private NewmanPenrose Zero => field ??= NewmanPenrose.Background(teukolsky.Point.Background);

    private NewmanPenrose One => Wave.FirstOrder;

    // Eq. (B5), eq:alphaw_betaw, and its conjugate.
    private Series AlphaW => One.Alpha - Zero.Beta / 2 * H.MBarMBar;

    private Series BetaBarW => One.Bar.Beta + Zero.Beta / 2 * H.MBarMBar;

    private Series AlphaBarW => One.Bar.Alpha - Zero.Bar.Beta / 2 * H.Mm;

    private Series BetaW => One.Beta + Zero.Bar.Beta / 2 * H.Mm;

    // Chandrasekhar's operators; a second letter d is the dagger.
    private Operator D(double n) => Dr + 1 / delta * ((r * r + a * a) * Dt + a * Dphi + 2 * n * (r - 1));

    private Operator Dd(double n) => Dr - 1 / delta * ((r * r + a * a) * Dt + a * Dphi - 2 * n * (r - 1));

    private Operator L(double n) => Dtheta - I / sin * Dphi - ias * Dt + n * cos / sin;

    private Operator Ld(double n) => Dtheta + I / sin * Dphi + ias * Dt + n * cos / sin;

    private T Erratum<T>(Misprint misprint, T printed, T correct) => misprint == restored ? printed : correct;
}
