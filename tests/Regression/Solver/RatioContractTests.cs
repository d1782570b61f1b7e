using System.Numerics;
using QnmVerify.Solver;
using QnmVerify.Solver.Child;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Tests.Regression;

public class RatioContractTests
{
    private static readonly RatioOptions Finer = new()
    {
        Tolerance = 1e-14,
        Controls = new SolverControls { ForceDoubleDouble = true, Refinement = 1 },
    };

    [TestCase("220", "220", 4)]
    [TestCase("220", "220", 5)]
    [TestCase("220", "330", 5)]
    public void An_easy_case_states_an_error_below_1e_11(string first, string second, int l)
    {
        double[] spins = [0, 0.3, 0.5, 0.7, 0.9, 0.95];
        Assert.That(spins.Select(a => Solve(first, second, l, a).Error), Has.All.InRange(1e-20, 1e-11));
    }

    // Each needs one of the solver's fallbacks: double-double, the anchor, the search for a path, the Wronskian.
    [TestCase("4,2,3", "2,-1,3,-1", 2, 0.32)]
    [TestCase("7,-1,6,-1", "20,5,3", 13, 0.97761)]
    [TestCase("13,9,4", "19,13,3", 33, 0.99184)]
    [TestCase("8,-4,4", "18,8,7,-1", 16, -0.99971)]
    [TestCase("20,0,7", "2,2,0", 20, 0.9999)]
    public void A_far_corner_is_within_its_error(string first, string second, int l, double a)
    {
        QuadraticRatio plain = Solve(first, second, l, a), finer = Solve(first, second, l, a, Finer);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(plain.IsConverged, Is.True);
            Assert.That((plain.Total - finer.Total).Magnitude, Is.LessThanOrEqualTo(plain.Error + finer.Error));
        }
    }

    // From an independent prototype, printed to fifteen decimals.
    [Test]
    public void The_ratio_at_a_spin_of_0_99999_matches_an_independent_value()
    {
        QuadraticRatio ratio = Solve("220", "220", 4, 0.99999, new RatioOptions { Tolerance = 1e-13 });
        Complex mirror = new(0.007545929315291, -0.001352400912831);
        var known = new Parts(new(0.090434313322152, -0.002211986794082), mirror, mirror);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(ratio.IsConverged, Is.True);
            Assert.That(known.DistanceTo(new(ratio.Direct, ratio.Mirror1, ratio.Mirror2)), Is.LessThan(2e-15));
        }
    }

    // Zero-damped parents, a damped one, parents of opposite signs, a child with nearly no frequency, and one that
    // needs the widest discs.
    [TestCase("441", "331", 8, 0.999999)]
    [TestCase("211", "440", 5, 0.999999)]
    [TestCase("4,-4,1", "2,1,0,-1", 3, -0.999999)]
    [TestCase("221", "3,-2,0,-1", 2, 0.999999)]
    [TestCase("420", "4,-2,1,-1", 2, 0.999999)]
    public void Co_rotating_parents_keep_their_promise_at_the_largest_spin(string first, string second, int l, double a)
    {
        QuadraticRatio plain = Solve(first, second, l, a), finer = Solve(first, second, l, a, Finer);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(plain.Error, Is.LessThan(1e-8 * Math.Max(1, plain.Total.Magnitude)));
            Assert.That((plain.Total - finer.Total).Magnitude, Is.LessThanOrEqualTo(plain.Error + finer.Error));
        }
    }

    [Test]
    public void Near_the_extremal_limit_the_error_covers_the_rounding_of_the_spin()
    {
        // A decimal spin lies within half a step of its double. Here that step moves the ratio by 2e-13.
        var tight = new RatioOptions { Tolerance = 1e-13 };
        QuadraticRatio ratio = Solve("210", "220", 5, 0.999999, tight);
        QuadraticRatio next = Solve("210", "220", 5, Math.BitDecrement(0.999999), tight);
        Assert.That((ratio.Total - next.Total).Magnitude / 2, Is.InRange(0.1 * ratio.Error, ratio.Error));
    }

    [Test]
    public void A_ratio_does_not_depend_on_what_its_scratch_memory_held([Values] bool inDoubleDouble)
    {
        var options = new RatioOptions
        {
            Basis = HarmonicBasis.Spherical,
            Controls = new SolverControls { ForceDoubleDouble = inDoubleDouble },
        };
        (Complex, double) After(double litter)
        {
            Arena[] arenas = [.. Enumerable.Range(0, 32).Select(_ => Arena.Rent())];
            foreach (Arena arena in arenas)
            {
                arena.TakeUninitialised<double>(32_700).Span.Fill(litter);
            }

            Array.ForEach(arenas, arena => arena.Dispose());
            QuadraticRatio ratio = Solve("2,1,1", "3,2,0,-1", 3, 0.8, options);
            return (ratio.Total, ratio.Error);
        }

        Assert.That(After(double.NaN), Is.EqualTo(After(0)));
    }

    [Test]
    public void A_disc_that_its_nodes_do_not_resolve_is_within_the_error()
    {
        // On the disc the Taylor coefficients are still rising at the last one that the first nodes can tell apart.
        QuadraticRatio ratio = Solve("18,9,4,-1", "7,-3,3", 25, 0.5706);
        QuadraticRatio finer = Solve("18,9,4,-1", "7,-3,3", 25, 0.5706, Finer);
        Assert.That((ratio.Total - finer.Total).Magnitude, Is.LessThanOrEqualTo(0.5 * ratio.Error));
    }

    [Test]
    public void The_spherical_basis_sums_children_beyond_the_difference_of_the_parents_l()
    {
        var spherical = new RatioOptions { Basis = HarmonicBasis.Spherical };
        QuadraticRatio ratio = Solve("2,2,2,-1", "14,-1,3", 3, -0.52722, spherical);
        QuadraticRatio finer = Solve("2,2,2,-1", "14,-1,3", 3, -0.52722, spherical with { Tolerance = 1e-16 });
        Assert.That((ratio.Total - finer.Total).Magnitude, Is.LessThanOrEqualTo(ratio.Error));
    }

    [Test]
    public void A_hopeless_path_never_claims_accuracy()
    {
        // On a steep path from a small disc, the marches lose this counter-rotating pair altogether.
        var steep = new SolverControls { Path = new PathShape(2.2, 1.9, 0.1) { DiscRadius = 0.05 } };
        var source = new SecondOrderSource(Channel("8,-8,3", "8,-8,3", 16), new Spin(0.99));
        Goal goal = RatioOptions.Default.Goal;
        Amplitudes found = GreenRoute.Solve(source, goal, steep, new WorkBudget(default), null);
        Complex truth = Solve("8,-8,3", "8,-8,3", 16, 0.99).Direct;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(goal.IsMet(found), Is.False);
            Assert.That((found.Values.Direct - truth).Magnitude, Is.LessThanOrEqualTo(found.Errors[0]));
        }
    }

    [Test]
    public void A_tolerance_beyond_doubles_is_reported_as_missed()
    {
        QuadraticRatio ratio = Solve("220", "220", 4, 0.7, new RatioOptions { Tolerance = 1e-25 });
        using (Assert.EnterMultipleScope())
        {
            Assert.That(ratio.IsConverged, Is.False);
            Assert.That(ratio.Error, Is.InRange(1e-18, 1e-15));
        }
    }

    [TestCase(HarmonicBasis.Spheroidal)]
    [TestCase(HarmonicBasis.Spherical)]
    public void Children_together_equal_children_alone_to_the_last_bit(HarmonicBasis basis)
    {
        var options = new RatioOptions { Basis = basis };
        int[] ls = [2, 3, 4, 5];
        IEnumerable<(Complex, double)> together = QuadraticRatio
            .SolveChildren(new ModeId(2, -1, 1), new ModeId(3, 0, 0, -1), ls, new Spin(0.6), options)
            .Select(ratio => (ratio.Total, ratio.Error));
        IEnumerable<(Complex, double)> alone = ls.AsParallel().AsOrdered()
            .Select(l => Solve("2,-1,1", "3,0,0,-1", l, 0.6, options)).Select(ratio => (ratio.Total, ratio.Error));
        Assert.That(together, Is.EqualTo(alone));
    }

    [Test]
    public void A_mode_does_not_depend_on_how_far_it_has_been_followed()
    {
        var id = new ModeId(11, 3, 2);
        Complex before = QuasinormalMode.Solve(id, new Spin(0.4)).Omega;
        QuasinormalMode.Solve(id, new Spin(0.999));
        Assert.That(QuasinormalMode.Solve(id, new Spin(0.4)).Omega, Is.EqualTo(before));
    }

    [Test]
    public void A_cancelled_token_stops_a_ratio() => Assert.That(
        () => QuadraticRatio.Solve(Channel("220", "220", 4), default, null, new CancellationToken(canceled: true)),
        Throws.InstanceOf<OperationCanceledException>());

    private static Channel Channel(string first, string second, int l) =>
        new(ModeId.Parse(first), ModeId.Parse(second), l);

    private static QuadraticRatio Solve(string first, string second, int l, double a, RatioOptions? options = null) =>
        QuadraticRatio.Solve(Channel(first, second, l), new Spin(a), options);
}
