using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks.Derivation;

namespace QnmVerify.Tests.Regression.Derivation;

public class PrintedFormulaTests
{
    private static readonly HertzCase NotASolution = HertzCase.Generic with { LambdaMismatch = 1e-6 };

    [TestCase(nameof(Misprint.LeaverC4), "leaver-coefficients", "eq:leaver_alpha_beta_gamma")]
    [TestCase(nameof(Misprint.A1FirstDerivativeSquared), "printed-source", "eq:final_source_term")]
    [TestCase(nameof(Misprint.A3FourthDerivative), "printed-source", "eq:final_source_term")]
    [TestCase(nameof(Misprint.A3ThirdDerivativeSquared), "printed-source", "eq:final_source_term")]
    [TestCase(nameof(Misprint.FirstBlockPi), "printed-reconstruction", "eq:app:hlmbar")]
    [TestCase(nameof(Misprint.FourthBlockDelta), "printed-reconstruction", "eq:app:hll")]
    [TestCase(nameof(Misprint.FourthBlockDagger), "printed-reconstruction", "eq:app:hll")]
    [TestCase(nameof(Misprint.Psi2StepBeta), "printed-identities", "eq:psi2_sim_c")]
    [TestCase(nameof(Misprint.Psi2StepVanishing), "printed-identities", "eq:psi2_sim_c_final")]
    public void A_misprint_put_back_in_fails_a_named_check(string misprint, string name, string equation)
    {
        var check = (PrintedCheck)CheckRegistry.Find(name)!;
        Outcome printed = check.Evaluate(HertzCase.Generic, Enum.Parse<Misprint>(misprint));
        using (Assert.EnterMultipleScope())
        {
            Assert.That(check.Evaluate(HertzCase.Generic).Passed);
            Assert.That(printed.Severity, Is.GreaterThan(1e6));
            Assert.That(printed.Detail!.Split(',')[1].Trim(), Is.EqualTo(equation));
        }
    }

    [TestCase("ricci-scalars")]
    [TestCase("printed-background")]
    [TestCase("printed-reconstruction")]
    public void A_potential_that_misses_the_Teukolsky_equation_fails(string name) =>
        Assert.That(((Check<HertzCase>)CheckRegistry.Find(name)!).Evaluate(NotASolution).Passed, Is.False);

    [Test]
    public void The_Schwarzschild_formulas_fail_at_a_small_spin() =>
        Assert.That(PrintedCheck.Schwarzschild.Evaluate(HertzCase.Generic with { Spin = 1e-6 }).Passed, Is.False);

    [Test]
    public void The_errata_check_fails_where_a_misprint_makes_no_difference()
    {
        // Pi and pi-bar both vanish without spin.
        var c = new ErrataCheck.Case(Misprint.FirstBlockPi, HertzCase.Generic with { Spin = 0 });
        Assert.That(new ErrataCheck().Evaluate(c).Passed, Is.False);
    }

    [Test]
    public void The_errata_check_fails_where_the_correction_misses_too() =>
        Assert.That(new ErrataCheck().Evaluate(new(Misprint.FirstBlockPi, NotASolution)).Passed, Is.False);
}
