using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class EigenvaluePerturbationCheck : ModeCheck
{
    private const int S = -2;

    // The central difference of sixth order.
    private static readonly double[] Stencil = [3.0 / 4, -3.0 / 20, 1.0 / 60];

    public override string Name => "eigenvalue-perturbation";

    public override string Statement =>
        "With the change of Teukolsky's operator under a change of spin as the perturbation, the bilinear form "
        + "(eq:1sto) predicts the change of a frequency that the solver finds between neighbouring spins.";

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", 0.7), ModeCase.Of("3,-2,1,-1", 0.9)];

    protected override int ThoroughCount => 30;

    public override ModeCase Generate(Random random) => random.NextModeCase(maxL: 4, maxN: 2);

    public override Outcome Evaluate(ModeCase c)
    {
        QuasinormalMode mode = Tested.Solve(c);
        var e = RadialTeukolsky.Of(mode, S);
        (double a, int m, Complex omega) = (e.A, e.M, e.Omega);

        // The derivative in a of eq:Teukolsky_operator_t_phi, whose radial potential is n / Delta + (terms free of a).
        Complex RadialChange(RadialPoint point)
        {
            (Complex r, Complex delta) = (point.R, e.Delta(point.R));
            Complex sum = (r * r) + (a * a);
            Complex n = -Complex.Pow(omega * sum, 2) + (a * m * ((4 * r * omega) - (a * m)))
                + (2 * I * S * ((omega * ((r * r) - (a * a))) - (a * m * (r - 1))));
            Complex dn = (4 * omega * ((r * m) - (a * omega * sum))) - (2 * a * m * m)
                - (2 * I * S * ((2 * a * omega) + (m * (r - 1))));
            return ((dn - (2 * a * n / delta)) / delta * point.Value) - (2 * a * e.SecondDerivative(point));
        }

        Complex AngularChange(double theta) =>
            2 * omega * ((a * omega * Math.Pow(Math.Sin(theta), 2)) + (S * Math.Cos(theta)));

        var form = new BilinearForm(mode, mode, S, Contour.Tight);
        Complex predicted = -form.Of(RadialChange, AngularChange) / form.Weighted();

        double h = 0.005 * (1 - Math.Abs(a));
        Complex Omega(int steps) => Tested.Mode(c.Mode, new Spin(a + (steps * h))).Omega;
        Complex found =
            Stencil.Select((weight, k) => weight * (Omega(k + 1) - Omega(-k - 1)) / h).Aggregate(Complex.Add);
        double scale = Math.Max(1, found.Magnitude);
        return Outcome.Absolute(predicted / scale, found / scale, 1e-8, "d omega / d a");
    }
}
