using System.Numerics;
using QnmVerify.Solver;
using QnmVerify.Solver.Modes;

namespace QnmVerify.Tests.Regression;

/// <summary>Which mode a label names, and where a sequence has no value.</summary>
public class SpectrumTests
{
    // w228table.dat, w229table.dat and w228counterrot_table.dat of frcojimenez/GW_Rdown.
    [TestCase("2,2,8", 0.0036, 0.0002249834, -1.9632475667)]
    [TestCase("2,2,8", 0.7, 0.4252594212, -1.4851455102)]
    [TestCase("2,2,8", 0.999999, 0.9985515054, -0.0052933275)]
    [TestCase("2,2,8_1", 0.0054, 0.0001168953, -2.0425021031)]
    [TestCase("2,2,8_1", 0.7, 0.4238608063, -1.6862636622)]
    [TestCase("2,-2,8", 0.000001, 0.0000235857, -2.0000000045)]
    [TestCase("2,2,8", -0.997, 0.0647983972, -2.1227601491)]
    [TestCase("2,-2,8_1,-1,s=2", 0.7, -0.4238608063, -1.6862636622)]
    public void The_eighth_overtones_are_the_published_ones(string id, double a, double re, double im) =>
        Assert.That((Solve(id, a).Omega - new Complex(re, im)).Magnitude, Is.LessThan(1e-10));

    // The last rows of Motohashi's tables (arXiv:2407.15191), which print 2ω and 16B.
    [TestCase("4,2,5", 2.000013610399052, -8.456352567155842e-3, -5.2374235885642838e-20, -1.8274061124710778e-20)]
    [TestCase("3,1,7", 1.000007067714671, -8.025591076507000e-3, 1.3037642074649202e-22, -4.3981858639824518e-22)]
    [TestCase("2,-2,7", 0.1510795644961345, -3.700254726116964, -2.4165841053493898e-1, 1.2286778653488118e-1)]
    public void At_the_largest_spin_modes_are_those_of_Motohashi(
        string id, double re, double im, double excitationRe, double excitationIm)
    {
        QuasinormalMode mode = Solve(id, Spin.Limit);
        ExcitationFactor factor = mode.Excitation;
        Complex published = new Complex(excitationRe, excitationIm) / 16;
        using (Assert.EnterMultipleScope())
        {
            Assert.That((mode.Omega - new Complex(re, im) / 2).Magnitude, Is.LessThan(mode.Error).And.LessThan(1e-12));
            Assert.That((factor.Value - published).Magnitude, Is.LessThan(factor.Error));
            Assert.That(factor.Error, Is.LessThan(1e-8 * factor.Value.Magnitude));
        }
    }

    [Test]
    public void Overtone_five_of_4_2_does_not_turn_into_overtone_six()
    {
        // Berti's table changes sequence at a = 0.994, just after the two have passed within 0.0021 of each other.
        // A change of sequence would be a step as long as the distance between them.
        Complex[] fifth = Sequence("4,2,5"), sixth = Sequence("4,2,6");
        IEnumerable<double> steps = Enumerable.Range(1, fifth.Length - 1)
            .Select(i => (fifth[i] - fifth[i - 1]).Magnitude / (sixth[i] - fifth[i - 1]).Magnitude);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(steps, Is.All.LessThan(0.5));
            Assert.That(Solve("4,2,5", 0.995).Omega.Imaginary, Is.EqualTo(-0.307).Within(1e-3));
        }

        static Complex[] Sequence(string id) =>
            [.. Enumerable.Range(0, 201).Select(i => Solve(id, 0.9937 + 2e-6 * i).Omega)];
    }

    [TestCase("20,12,7")]
    [TestCase("20,-20,7")]
    [TestCase("3,-3,20")]
    [TestCase("20,0,20,s=0")]
    public void A_damped_overtone_tends_to_a_limit_in_proportion_to_one_minus_a(string id)
    {
        QuasinormalMode[] modes = [Solve(id, 0.9999), Solve(id, 0.99999), Solve(id, 0.999999)];
        Complex ratio = (modes[0].Omega - modes[1].Omega) / (modes[1].Omega - modes[2].Omega);
        using (Assert.EnterMultipleScope())
        {
            Assert.That((ratio - 10).Magnitude, Is.LessThan(0.2));
            Assert.That(modes.Select(mode => mode.Error), Is.All.LessThan(1e-11));
        }
    }

    [TestCase("4,4,17", 0.378)]
    [TestCase("2,-1,12,s=0", 0.9)]
    [TestCase("3,1,2,s=1", 0.9999)]
    public void Every_path_gives_the_same_excitation_factor_within_its_error(string id, double a)
    {
        QuasinormalMode mode = Solve(id, a);
        IEnumerable<double> misses = Enumerable.Range(0, MatchingPath.ShapeCount)
            .Select(shape => Excitation.Along(shape, mode.Id, a, mode.InDoubleDoubles.Root))
            .Where(found => found.RelativeError < 1e-3)
            .Select(found => (found.Value - mode.Excitation.Value).Magnitude
                / (found.RelativeError * found.Value.Magnitude + mode.Excitation.Error));
        Assert.That(misses.ToArray(), Has.Length.GreaterThan(3).And.All.LessThan(1));
    }

    // Here the horizon's asymptotic series serves doubles, but not double-double, so the two take different paths.
    [TestCase(0.999998)]
    [TestCase(0.99999807)]
    [TestCase(0.99999815)]
    public void A_mode_is_found_in_double_double_where_only_a_start_near_the_horizon_serves(double a)
    {
        QuasinormalMode mode = Solve("2,1,1", a);
        var fine = mode.InDoubleDoubles.Root;
        using (Assert.EnterMultipleScope())
        {
            Assert.That((fine.Omega.ToComplex() - mode.Omega).Magnitude, Is.LessThan(mode.Error));
            Assert.That(fine.OmegaError, Is.LessThan(1e-20));
            Assert.That(mode.Excitation.Error, Is.LessThan(1e-8 * mode.Excitation.Value.Magnitude));
        }
    }

    [TestCase("2,0,9", 0.35, "runs into the imaginary axis at a = 0.30566")]
    [TestCase("2,0,9", -0.5, "runs into the imaginary axis at a = -0.30566")]
    [TestCase("2,-2,13", 0.7, "runs into the imaginary axis at a = 0.65747")]
    [TestCase("2,2,8", 0.003, "comes off the imaginary axis only at a = 0.00348")]
    [TestCase("2,0,8_1", 0.3, "comes off the imaginary axis only at a = 0.31594")]
    [TestCase("2,2,8_1", -0.5, "not against it")]
    [TestCase("2,2,8_1", 0, "only if the hole spins")]
    public void A_spin_that_a_sequence_does_not_reach_is_refused_with_the_reason(string id, double a, string reason) =>
        Assert.That(() => Solve(id, a), Throws.TypeOf<ConvergenceException>().With.Message.Contains(reason));

    [Test]
    public void The_special_frequency_has_no_radial_function_and_no_excitation_factor()
    {
        QuasinormalMode mode = Solve("2,1,8", 0);
        using (Assert.EnterMultipleScope())
        {
            Assert.That((mode.Omega, mode.SeparationConstant), Is.EqualTo((new Complex(0, -2), new Complex(4, 0))));
            Assert.That(() => mode.Radial(2), Throws.TypeOf<ConvergenceException>().With.Message.Contains("special"));
            Assert.That(() => mode.Excitation, Throws.TypeOf<ConvergenceException>().With.Message.Contains("special"));
        }
    }

    [Test]
    public void A_result_does_not_depend_on_which_threads_followed_the_sequence()
    {
        double[] spins = [0.9, 0.2, 0.99, 0.6];
        var together = new Complex[spins.Length];
        Parallel.For(0, spins.Length, i => together[i] = Solve("9,4,11,s=1", spins[i]).Omega);
        Assert.That(together, Is.EqualTo(spins.Select(a => Solve("9,4,11,s=-1", a).Omega)));
    }

    private static QuasinormalMode Solve(string id, double a) => QuasinormalMode.Solve(ModeId.Parse(id), new Spin(a));
}
