using System.Numerics;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

public sealed class RingdownModelTests
{
    [Test]
    public void A_childs_amplitude_is_the_ratio_at_the_parents_kappa()
    {
        (Complex a, Complex partner, Complex b) = (new(0.8, 0.3), new(-0.2, 0.5), new(0.1, -0.4));
        RingdownModel model = Made.ModelOf(0.7, null, ("220", a), ("2,-2,0,-1", partner), ("330", b));
        var channel = new Channel(new ModeId(2, 2, 0), new ModeId(3, 3, 0), 5);
        var options = new RatioOptions { Kappa1 = Complex.Conjugate(partner) / a };

        RingdownChild child = model.Children(5).Single(one => one.Channel == channel);

        Complex expected = a * b * QuadraticRatio.Solve(channel, Made.Spin, options).Total;
        Assert.That((child.Amplitude - expected).Magnitude, Is.LessThan(1e-10));
        Assert.That(child.Error, Is.InRange(1e-20, 1e-10));
    }

    [Test]
    public void A_silent_mode_drives_children_with_a_ringing_one_but_not_with_another_silent_one()
    {
        RingdownModel model = Made.ModelOf(0.7, new() { IsSymmetric = false }, ("220", 1), ("440", 1));

        Assert.That(model.Children(2), Is.Not.Empty);
        Assert.That(model.Children(-4), Is.Empty);
        Assert.That(model.LeftOut(-4), Is.Empty);
    }

    [TestCase(0.7, "220", "3,-2,0,-1", 1e-9)]
    [TestCase(0.99, "221", "2,-1,2", 1e-5)]
    [TestCase(0, "220", "5,-2,0", 1e-9)]
    public void No_child_above_the_threshold_is_left_out(double spin, string first, string second, double threshold)
    {
        (ModeId p, ModeId q) = (ModeId.Parse(first), ModeId.Parse(second));
        RingdownModel model = Made.ModelOf(spin, new() { Threshold = threshold }, (first, 1), (second, 1));

        IEnumerable<int> expected = QuadraticRatio.SolveChildren(p, q, [.. Enumerable.Range(2, 18)], new Spin(spin))
            .Where(ratio => ratio.Total.Magnitude > threshold).Select(ratio => ratio.Channel.L);

        IEnumerable<Channel> found = model.Children(p.M + q.M).Select(child => child.Channel);
        Assert.That(found.Where(c => c.First == p && c.Second == q).Select(c => c.L), Is.EquivalentTo(expected));
    }

    [Test]
    public void Children_are_ranked_at_the_start_time_and_weak_pairs_are_not_solved()
    {
        RingdownModel late = Made.ModelOf(0.7, new() { Start = 60, Threshold = 1e-7 }, ("220", 1), ("221", 4));

        Assert.That(Made.Model.Children(4)[0].Channel.Second.N, Is.EqualTo(1));
        Assert.That(late.Children(4)[0].Channel.Second.N, Is.Zero);
        Assert.That(late.Children().Select(child => child.Size), Is.Ordered.Descending.And.All.GreaterThan(1e-7));
        Assert.That(late.LeftOut(4).Single(pair => pair.First.N == 1).Detail, Does.Contain("parents are weak"));
    }

    [Test]
    public void Pairs_without_a_ratio_are_named()
    {
        IEnumerable<string> LeftOut(RingdownModel model, OmissionReason reason) =>
            model.LeftOut().Where(pair => pair.Reason == reason).Select(pair => pair.ToString());

        Assert.That(
            LeftOut(Made.ModelOf(0.7, null, ("220", 1), ("210", 1)), OmissionReason.BranchCut).Count(), Is.EqualTo(2));
        Assert.That(
            LeftOut(Made.ModelOf(0, null, ("220", 1), ("210", 1)), OmissionReason.BranchCut),
            Has.Member("(2,2,0) x (2,-1,0,-1)").And.Exactly(4).Items);
        Assert.That(
            LeftOut(Made.ModelOf(0.7, null, ("339", 1)), OmissionReason.NoRatio), Has.Member("(3,3,9) x (3,3,9)"));
    }

    [Test]
    public void The_strain_is_the_sum_of_the_harmonics()
    {
        double[] t = [0, 3, 20];
        var sum = new Complex[t.Length];
        for (int l = 2; l <= 22; l++)
        {
            for (int m = -l; m <= l; m++)
            {
                Complex y = Complex.FromPolarCoordinates(SphericalHarmonic.Evaluate(-2, l, m, 1.1), 0.4 * m);
                sum = [.. sum.Zip(Made.Model.H(l, m, t), (total, h) => total + (y * h))];
            }
        }

        Assert.That(Made.Gap(Made.Model.Strain(t, 1.1, 0.4), sum), Is.LessThan(1e-12));
    }

    [Test]
    public void A_source_has_the_known_lengths()
    {
        // GM☉/c² is 1476.625 m, and a megaparsec is 3.0856776e22 m.
        var scale = new SourceScale(60, 400, 0.1);

        Assert.That(scale.Strain, Is.EqualTo(66 * 1476.625 / (400 * 3.0856776e22)).Within(1e-4).Percent);
        Assert.That(scale.Seconds, Is.EqualTo(66 * 4.925490948e-6).Within(1e-7).Percent);
    }

    [Test]
    public void The_number_of_threads_changes_nothing()
    {
        var threaded =
            new RingdownModel(Made.Spin, Made.Modes.Zip(Made.Amplitudes, KeyValuePair.Create), new() { Threads = 3 });

        Assert.That(threaded.H(4, 4, Made.Times), Is.EqualTo(Made.Model.H(4, 4, Made.Times)));
    }

    [TestCase(true)]
    [TestCase(false)]
    public void A_template_gives_the_model_at_any_spin(bool isSymmetric)
    {
        // The child of 220 and the partner of 210 crosses the branch cut at a = 0.
        ModeId[] modes = [new(2, 2, 0), new(2, 1, 0)];
        Complex[] amplitudes = [new(1, 0.2), new(0.3, -0.4)];
        (int L, int M)[] harmonics = [(4, 4), (2, 1), (3, -1)];
        var template =
            new RingdownTemplate(modes, harmonics, isSymmetric, new() { Range = (-0.1, 0.2), Tolerance = 1e-8 });
        foreach (double spin in new[] { -0.1, -0.003, 0.004, 0.17 })
        {
            var model = new RingdownModel(
                new Spin(spin), modes.Zip(amplitudes, KeyValuePair.Create), new() { IsSymmetric = isSymmetric });
            (Complex[] h, Complex[] strain) = (new Complex[3 * Made.Times.Length], new Complex[1]);
            template.H(spin, amplitudes, Made.Times, h);
            template.Strain(spin, amplitudes, [2], 1.1, 0.4, strain);

            Complex expected = harmonics.Union(harmonics.Select(key => (key.L, M: -key.M)))
                .Select(key => model.H(key.L, key.M, [2])[0]
                    * Complex.FromPolarCoordinates(SphericalHarmonic.Evaluate(-2, key.L, key.M, 1.1), 0.4 * key.M))
                .Aggregate(Complex.Add);
            Assert.That(Made.Gap(h, harmonics.SelectMany(key => model.H(key.L, key.M, Made.Times))), Is.LessThan(1e-8));
            Assert.That((strain[0] - expected).Magnitude, Is.LessThan(1e-8));
        }

        Assert.That(template.IsConverged);
    }
}
