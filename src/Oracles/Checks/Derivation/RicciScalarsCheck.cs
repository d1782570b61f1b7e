using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference.Derivation;
using static QnmVerify.Oracles.Reference.Derivation.Geometry;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The derivation's own foundation: the metric that it starts from solves Einstein's equations.</summary>
internal sealed class RicciScalarsCheck : Check<HertzCase>
{
    private static readonly string[] Legs = ["l", "n", "m", "mbar"];

    public override string Name => "ricci-scalars";

    public override string Statement =>
        "For Kerr plus the metric of any Hertz potential, to first order, the tetrad is null, all ten Ricci scalars "
        + "vanish, and the two Bianchi identities behind the second-order source hold.";

    public override CheckStage Stage => CheckStage.Reconstruction;

    public override string Shares => "Nothing: it judges the derivation, and does not run the solver.";

    protected override IEnumerable<HertzCase> ChosenCases => [HertzCase.Generic, HertzCase.Generic with { Spin = 0 }];

    protected override int QuickCount => 3;

    public override Outcome Evaluate(HertzCase c)
    {
        TeukolskyEquation equation = c.Equation();
        (Series radial, Series angular, Series psi) = c.Solutions(equation);
        var wave = new LinearWave(equation.Point, radial * angular * equation.Wave, psi);
        return Equation.Judge([.. Vacuum(wave.Geometry), .. Bianchi(wave)], PrintedCheck.Tolerance);
    }

    public override HertzCase Generate(Random random) => HertzCase.Draw(random, random.NextSpin().Value);

    public override IEnumerable<HertzCase> Shrink(HertzCase c) => c.Shrink();

    private static IEnumerable<Equation> Vacuum(Geometry geometry)
    {
        for (int a = 0; a < 4; a++)
        {
            for (int b = a; b < 4; b++)
            {
                string legs = $"({Legs[a]}, {Legs[b]})";
                (Perturbed product, Perturbed ricci) = (geometry.Product(a, b), geometry.Ricci(a, b));
                double flat = (a, b) switch { (L, N) => 1, (M, MBar) => -1, _ => 0 };
                yield return new("g" + legs, product.Background, flat);
                yield return new("first-order g" + legs, product.First, 0);
                yield return new("Ricci" + legs, ricci.Background, 0);
                yield return new("first-order Ricci" + legs, ricci.First, 0);
            }
        }
    }

    private static Equation[] Bianchi(LinearWave wave)
    {
        (NewmanPenrose zero, NewmanPenrose one) = (wave.Background, wave.FirstOrder);
        return
        [
            new("radial Bianchi identity",
                zero.RadialOnPsi4[one.Psi4], zero.AngularOnPsi3[one.Psi3] - 3 * one.Lambda * zero.Psi2),
            new("angular Bianchi identity",
                zero.AngularOnPsi4[one.Psi4], zero.RadialOnPsi3[one.Psi3] - 3 * one.Nu * zero.Psi2),
        ];
    }
}
