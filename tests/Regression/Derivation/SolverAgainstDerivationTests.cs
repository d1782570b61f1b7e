using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks.Derivation;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression.Derivation;

public class SolverAgainstDerivationTests
{
    private const double Slip = 1 + 1e-6;

    private static readonly ChannelCase Unlike = ChannelCase.Of("330", "2,-1,1", 3, 0.9);
    private static readonly PointCase<ModeCase> Mode = new(ModeCase.Of("220", 0.7));

    [Test]
    public void The_fields_of_a_detuned_mode_fail()
    {
        var check = new FirstOrderFieldsCheck
        {
            Fields = (mode, part, r, theta) => FirstOrderFields.At(mode.Detuned(1e-7), part, r, theta),
        };
        Assert.That(check.Evaluate(Mode).Passed, Is.False);
    }

    [Test]
    public void Mirror_fields_with_an_unreflected_angle_fail()
    {
        var check = new FirstOrderFieldsCheck
        {
            Fields = (mode, part, r, theta) =>
                FirstOrderFields.At(mode, part, r, part == HertzPart.Mirror ? Math.PI - theta : theta),
        };
        Outcome outcome = check.Evaluate(Mode);
        Assert.That((outcome.Passed, outcome.Detail!.Split(", ")[1]), Is.EqualTo((false, "Mirror")));
    }

    [Test]
    public void A_source_with_one_part_slightly_off_fails([Values("direct", "mirror1", "mirror2")] string part)
    {
        var check = new SourceCheck { Source = (source, r, theta) => Spoil(source.At(r, theta), part) };
        Outcome outcome = check.Evaluate(new PointCase<ChannelCase>(Unlike));
        Assert.That((outcome.Passed, outcome.Detail), Is.EqualTo((false, part)));
    }

    [Test]
    public void A_projection_with_one_part_slightly_off_fails([Values("direct", "mirror1", "mirror2")] string part)
    {
        var check = new ProjectedSourceCheck { Projected = (source, r) => Spoil(source.Projected(r), part) };
        Outcome outcome = check.Evaluate(new(Unlike, new Complex(3, 1)));
        Assert.That((outcome.Passed, outcome.Detail), Is.EqualTo((false, part)));
    }

    [Test]
    public void The_Schwarzschild_source_fails_at_a_small_spin()
    {
        var c = new ProjectedSourceCheck.Case(ChannelCase.Of("220", "220", 4, 1e-6), 3);
        Assert.That(new SchwarzschildSourceCheck().Evaluate(c).Passed, Is.False);
    }

    private static Parts Spoil(Parts parts, string part) => part switch
    {
        "direct" => parts with { Direct = Slip * parts.Direct },
        "mirror1" => parts with { Mirror1 = Slip * parts.Mirror1 },
        _ => parts with { Mirror2 = Slip * parts.Mirror2 },
    };
}
