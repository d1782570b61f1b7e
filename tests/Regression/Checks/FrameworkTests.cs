using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression;

public class FrameworkTests
{
    private static readonly Check Passing = new BelowCheck("passing", 1000);
    private static readonly Check Failing = new BelowCheck("failing", 37);

    [TestCase(double.NaN, 1)]
    [TestCase(0, double.NaN)]
    [TestCase(1, double.PositiveInfinity)]
    [TestCase(-1, 1)]
    [TestCase(1e-300, 0)]
    public void An_outcome_without_meaning_fails_and_is_the_worst(double residual, double tolerance)
    {
        var outcome = new Outcome(residual, tolerance);

        Assert.That(outcome.Passed, Is.False);
        Assert.That(Outcome.Worst(new Outcome(2, 1), outcome, new Outcome(0, 0)), Is.EqualTo(outcome));
    }

    [Test]
    public void Cases_depend_on_the_seed_and_not_on_the_other_checks_or_the_threads()
    {
        CheckResult together = CheckRunner.Run([Failing, Passing], new RunSettings { Seed = 5, Threads = 4 })[1];

        Assert.That(together.Cases, Is.EqualTo(Passing.Run(seed: 5).Cases));
        Assert.That(together.Cases, Is.Not.EqualTo(Passing.Run(seed: 6).Cases));
    }

    [Test]
    public void A_thorough_run_begins_with_the_quick_one()
    {
        IReadOnlyList<CaseResult> thorough = Passing.Run(thorough: true).Cases;

        Assert.That(thorough, Has.Count.EqualTo(201));
        Assert.That(thorough.Take(11), Is.EqualTo(Passing.Run().Cases));
    }

    [Test]
    public void A_failure_shrinks_to_the_smallest_case() =>
        Assert.That(Failing.Run().SmallestFailure!.Description, Is.EqualTo("37"));

    [Test]
    public void An_exception_fails_its_case_and_shrinks_too()
    {
        CheckResult result = new BelowCheck("throwing", 37) { Throws = true }.Run();

        Assert.That(result.Cases, Has.Count.EqualTo(11));
        Assert.That(result.SmallestFailure!.Description, Is.EqualTo("37"));
        Assert.That(result.SmallestFailure.Exception, Is.TypeOf<InvalidOperationException>());
    }

    [Test]
    public void Failing_fast_leaves_the_later_cases_unrun()
    {
        var results = CheckRunner.Run([Passing, Failing], new RunSettings { FailFast = true, Threads = 1 });

        Assert.That(results[1].Cases.Count(c => !c.Passed), Is.EqualTo(1));
        Assert.That(results[0].Cases, Has.Count.EqualTo(results[1].Cases.Count).And.Count.LessThan(11));
    }

    [Test]
    public void A_cancelled_run_is_not_a_failed_one() =>
        Assert.That(
            () => Passing.Run(ct: new CancellationToken(true)), Throws.InstanceOf<OperationCanceledException>());

    [Test]
    public void Registered_checks_have_distinct_names_that_a_shell_leaves_alone() =>
        Assert.That(CheckRegistry.All.Select(check => check.Name), Is.Unique.And.All.Match("^[a-z0-9]+(-[a-z0-9]+)*$"));
}
