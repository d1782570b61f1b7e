using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

public class ValueTypeTests
{
    private static readonly ModeId Fundamental = new(2, 2, 0);

    private static IEnumerable<TestCaseData> Refusals()
    {
        QuasinormalMode Mode() => QuasinormalMode.Solve(Fundamental, new Spin(0.7));
        yield return Refusal("spin", () => new Spin(double.NaN));
        yield return Refusal("-0.999999 to 0.999999", () => new Spin(-1));
        yield return Refusal("l from 2 to 20", () => new ModeId(21, 0, 0));
        yield return Refusal("|m| <= l", () => new ModeId(2, int.MinValue, 0));
        yield return Refusal("overtone", () => new ModeId(2, 2, 21));
        yield return Refusal("scalar mode needs l from 0", () => new ModeId(-1, 0, 0, 1, 0));
        yield return Refusal("0, 1, -1, 2 or -2", () => new ModeId(3, 0, 0, 1, int.MinValue));
        yield return Refusal("no overtone 8_1", () => new ModeId(3, 2, 8, 1, -2, 1));
        yield return Refusal("gravitational parents", () => new Channel(Fundamental, Fundamental.WithSpinWeight(0)));
        yield return Refusal("from 0 to 7", () => new Channel(new ModeId(2, 2, 8), Fundamental));
        yield return Refusal("sign", () => new ModeId(2, 2, 0, 0));
        yield return Refusal("at least 4", () => new Channel(Fundamental, Fundamental, 3));
        yield return Refusal("at most 60", () => new Channel(Fundamental, Fundamental, 61));
        yield return Refusal("tolerance", () => new RatioOptions { Tolerance = double.NaN });
        yield return Refusal("Kappa", () => new RatioOptions { Kappa2 = double.PositiveInfinity });
        yield return Refusal("HarmonicBasis", () => new RatioOptions { Basis = (HarmonicBasis)7 });
        yield return Refusal("polar angle", () => SphericalHarmonic.Evaluate(-2, 2, 2, 4));
        yield return Refusal("|c| <= 100", () => SpheroidalHarmonic.Solve(-2, 2, 2, double.NaN));
        yield return Refusal("spin weight", () => Mode().Radial(0));
        yield return Refusal("inner horizon", () => Mode().Radial(2).At(-1));
        yield return Refusal("mass", () => Mode().FrequencyInHertz(0));
        yield return Refusal("redshift", () => Mode().DampingTimeInSeconds(10, -1));

        // Without spin, m does not change the frequency, so these two cancel as well.
        yield return Refusal(
            "branch cut", () => QuadraticRatio.Solve(new Channel(Fundamental, new ModeId(2, 1, 0, -1)), default));

        static TestCaseData Refusal(string cause, Func<object> call) =>
            new TestCaseData(cause, call).SetArgDisplayNames(cause);
    }

    [TestCaseSource(nameof(Refusals))]
    public void A_bad_value_is_refused_with_its_cause(string cause, Func<object> call) =>
        Assert.That(() => call(), Throws.TypeOf<OutsideDomainException>().With.Message.Contains(cause));

    [Test]
    public void Default_values_are_valid()
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(default(ModeId), Is.EqualTo(new ModeId(2, 0, 0)));
            Assert.That(default(Channel), Is.EqualTo(new Channel(default, default, 2)));
            Assert.That(new Spin(-0.0).ToString(), Is.EqualTo("0"));
        }
    }

    [TestCase("2,-2,8_1,-1,s=2")]
    [TestCase("0,0,20,s=0")]
    [TestCase("20,-3,7,-1")]
    public void A_label_is_written_as_it_is_read(string text) =>
        Assert.That(ModeId.Parse(text).Mirror.Mirror.ToString(), Is.EqualTo(text));

    [TestCase("221", true)]
    [TestCase(" 3, -1, 2, -1 ", true)]
    [TestCase("228_1", true)]
    [TestCase("2,2,8_0", true)]
    [TestCase("110,s=-1", true)]
    [TestCase("110", false)]
    [TestCase("2,2,8_2", false)]
    [TestCase("2,2,7_1", false)]
    [TestCase("2,2,0,s=", false)]
    [TestCase("s=0", false)]
    [TestCase("2210", false)]
    [TestCase("22", false)]
    [TestCase("2,3,0", false)]
    [TestCase(null, false)]
    public void TryParse_tells_a_mode_from_other_text(string? text, bool isMode) =>
        Assert.That(ModeId.TryParse(text, out _), Is.EqualTo(isMode));
}
