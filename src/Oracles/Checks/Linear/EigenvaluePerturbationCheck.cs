using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class EigenvaluePerturbationCheck : ModeCheck
{
    // The central difference of sixth order.
    private static readonly double[] Stencil = [3.0 / 4, -3.0 / 20, 1.0 / 60];

    public override string Name => "eigenvalue-perturbation";

    public override string Statement =>
        "With the change of Teukolsky's operator under a change of spin as the perturbation, the bilinear form "
        + "(Eq. (85), eq:1sto) predicts the change of a frequency that the solver finds between neighbouring spins.";

    public override CheckStage Stage => CheckStage.Radial;

    public override string Shares => "It integrates the solver's radial function and harmonic, with its omega and A.";

    protected override IEnumerable<ModeCase> ChosenCases =>
        [ModeCase.Of("220", 0.7), ModeCase.Of("3,-2,1,-1", 0.9), ModeCase.Of("2,1,1,s=-1", -0.5)];

    protected override int ThoroughCount => 30;

    public override ModeCase Generate(Random random) => random.NextModeCase(maxL: 4, maxN: 2);

    protected override Outcome Judge(ModeCase c)
    {
        var mode = new AnsweredMode(Subject, c);
        RadialTeukolsky e = mode.Radial(c.Mode.SpinWeight);
        (double a, int s, int m, Complex omega) = (e.A, e.S, e.M, e.Omega);

        // The derivative in a of Eq. (13), eq:Teukolsky_operator_t_phi, whose radial potential is n / Delta
        // plus terms that are free of a.
        Complex RadialChange(OdeState point)
        {
            (Complex r, Complex delta) = (point.At, e.Delta(point.At));
            Complex sum = (r * r) + (a * a);
            Complex n = -Complex.Pow(omega * sum, 2) + (a * m * ((4 * r * omega) - (a * m)))
                + (2 * I * s * ((omega * ((r * r) - (a * a))) - (a * m * (r - 1))));
            Complex dn = (4 * omega * ((r * m) - (a * omega * sum))) - (2 * a * m * m)
                - (2 * I * s * ((2 * a * omega) + (m * (r - 1))));
            return ((dn - (2 * a * n / delta)) / delta * point.Value) - (2 * a * e.SecondDerivative(point));
        }

        Complex AngularChange(double theta) =>
            2 * omega * ((a * omega * Math.Pow(Math.Sin(theta), 2)) + (s * Math.Cos(theta)));

        var wave = new SampledWave(mode, s, PassContour.Of(Routed(c)));
        mode.NeedSlopes();
        var form = new BilinearForm(wave, wave);
        Complex predicted = -form.Of(RadialChange, AngularChange).Value / form.Weighted().Value;

        double h = 0.005 * (1 - Math.Abs(a));
        Complex Omega(int steps) => Subject.Omega(c.Mode, new Spin(a + (steps * h)));
        Complex found =
            Stencil.Select((weight, k) => weight * (Omega(k + 1) - Omega(-k - 1)) / h).Aggregate(Complex.Add);
        double scale = Math.Max(1, found.Magnitude);
        return Outcome.Absolute(predicted / scale, found / scale, Subject.Tolerance(1e-8, 2 / h), "d omega / d a");
    }
}
