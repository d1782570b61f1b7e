using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

/// <summary>The reference that judges modes, held against closed forms and outside values, and the strata.</summary>
public class ReferenceModeTests
{
    [Test]
    public void Wide_numbers_have_thirty_digits()
    {
        // pi and e as sums of two doubles.
        Wide pi = (Wide)Math.PI + 1.2246467991473532e-16;
        Wide e = (Wide)Math.E + 1.4456468917292502e-16;
        Wide z = new Complex(0.3, -7.1);

        Assert.That((Wide.Log(-1) - (Complex.ImaginaryOne * pi)).Magnitude, Is.LessThan(1e-30));
        Assert.That((Wide.Exp(1) - e).Magnitude, Is.LessThan(1e-30));
        Assert.That(((Wide.Sqrt(z) * Wide.Sqrt(z) / z) - 1).Magnitude, Is.LessThan(1e-30));
    }

    // From an independent prototype in 50-digit arithmetic.
    [TestCase("2,1,0,s=0", 0.189, 0.49951801862316925, -0.09644999671577147, 0.11718391762216245, 0.025378847302094824)]
    [TestCase("5,5,20", 0.68, 1.109941489571872, -3.9139598130675433, -1149.3845637715087, 4636.921285313202)]
    [TestCase("228", 0.7, 0.4252594212360229, -1.4851455102472717, -6.56223655792151, 0.4605130735510849)]
    public void A_followed_mode_has_the_known_frequency_and_excitation(
        string label, double spin, double re, double im, double excitationRe, double excitationIm)
    {
        PreciseMode mode = FollowedMode.Find(ModeId.Parse(label), new Spin(spin))!;

        Assert.That((mode.Omega - new Complex(re, im)).Magnitude, Is.LessThan(1e-15));
        Assert.That(((mode.Excitation() / new Complex(excitationRe, excitationIm)) - 1).Magnitude, Is.LessThan(1e-13));
    }

    [TestCase("8,1,0", 0.306)]
    [TestCase("20,12,7", 0.9999)]
    [TestCase("2,-1,5,-1", 0.999999)]
    public void Opposite_spin_weights_agree_to_twenty_digits(string label, double spin)
    {
        ModeId id = ModeId.Parse(label);

        PreciseMode minus = FollowedMode.Find(id, new Spin(spin))!;
        PreciseMode plus = FollowedMode.Find(id.WithSpinWeight(2), new Spin(spin))!;

        Assert.That((plus.Omega - minus.Omega).Magnitude + (plus.A + 4 - minus.A).Magnitude, Is.LessThan(1e-20));
    }

    [Test]
    public void A_sequence_is_not_followed_along_the_imaginary_axis()
    {
        Knot end = FollowedMode.Last(new ModeId(2, 0, 9), 0.5)!;

        Assert.That((end.IsOnAxis, Math.Round(end.Perturbation.Spin, 3)), Is.EqualTo((true, 0.306)));
    }

    [Test]
    public void The_core_strata_hold_every_sign_weight_and_band()
    {
        ModeStratum[] core = [.. ModeStrata.All.Take(ModeStrata.Core)];
        ModeStratum[] grid = [.. core.Take(16)];

        Assert.That(core.Select(s => s.SpinWeight).Distinct().Count(), Is.EqualTo(5));
        Assert.That(grid.Select(s => (s.Sign, s.SpinSign, s.Turning)).Distinct().Count(), Is.EqualTo(8));
        Assert.That(grid.Select(s => (s.N, s.Spin)).Distinct().Count(), Is.EqualTo(16));
        Assert.That(grid.Select(s => (s.L, s.Spin)).Distinct().Count(), Is.EqualTo(12));
        Assert.That(grid.Select(s => (s.L, s.N)).Distinct().Count(), Is.EqualTo(12));
    }

    [Test]
    public void A_stratum_keeps_to_the_claims()
    {
        var claims = new SubjectClaims { MaxL = 6, MaxN = 2, MaxSpin = 0.95 };
        var random = new Random(1);

        ModeCase[] cases = [.. ModeStrata.All.Where(s => s is { L.Min: <= 6, N.Min: <= 2, Spin.Min: <= 0.95 })
            .Select(s => s.Draw(random, claims))];

        Assert.That(cases, Has.Length.GreaterThan(10).And.All.Matches<ModeCase>(c => claims.Covers(c!.Mode, c.Spin)));
    }
}
