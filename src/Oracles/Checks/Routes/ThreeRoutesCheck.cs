using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class ThreeRoutesCheck : ChannelCheck
{
    /// <summary>What the other routes reach for n₁ + n₂ ≤ 1: absolute below 1, relative above.</summary>
    public const double Agreement = 1e-8;

    public override string Name => "three-routes";

    public override string Statement =>
        "The Green's function, shooting and collocation give the same direct and mirror parts to 1e-8. Each states "
        + "an error below that, and each pair of them agrees within the errors that they state.";

    public override CheckStage Stage => CheckStage.Routes;

    public override string Shares =>
        "The parents, the projected source and the factor from the child's amplitude to the strain.";

    protected override IEnumerable<ChannelCase> ChosenCases =>
    [
        ChannelCase.Of("220", "220", 4, 0.7),
        ChannelCase.Of("220", "221", 4, 0),
        ChannelCase.Of("2,-2,0,-1", "2,-2,1,-1", 5, 0.7),
        ChannelCase.Of("440", "2,-2,0,-1", 2, 0.7),
        ChannelCase.Of("220", "200", 2, 0.05),
        ChannelCase.Of("220", "220", 5, 0.9995),
        ChannelCase.Of("2,-2,0", "3,-3,0", 5, -0.996),
        ChannelCase.Of("2,-2,0", "2,-2,0", 4, 0.9),
        ChannelCase.Of("221", "221", 4, 0.7),
        ChannelCase.Of("210", "4,-3,0,-1", 3, 0.5),
        ChannelCase.Of("320", "221", 6, -0.5),
        ChannelCase.Of("3,0,1,-1", "2,1,0,-1", 4, -0.3),
        ChannelCase.Of("660", "4,-3,0", 5, 0),
    ];

    protected override int ThoroughCount => 40;

    /// <summary>A channel of the promised domain with n₁ + n₂ ≤ 1.</summary>
    public static ChannelCase NextShootable(Random random)
    {
        ChannelCase c = random.NextPromisedChannel(maxL: 8, maxN: 1);
        return c.Channel.First.N + c.Channel.Second.N <= 1 ? c : NextShootable(random);
    }

    public override ChannelCase Generate(Random random) => NextShootable(random);

    public override Outcome Evaluate(ChannelCase c)
    {
        RatioParts By(RatioMethod method) =>
            Tested.Solve(c, new RatioOptions { Method = method, Tolerance = Agreement });
        var (green, shooting, collocation) =
            (By(RatioMethod.Green), By(RatioMethod.Shooting), By(RatioMethod.Collocation));
        return Outcome.Worst(
            RatioParts.Compare(shooting, green, "of shooting against green"),
            RatioParts.Compare(collocation, green, "of collocation against green"),
            RatioParts.Compare(shooting, collocation, "of shooting against collocation"),
            Outcome.Holds(
                Math.Max(green.Error, Math.Max(shooting.Error, collocation.Error)) <= Agreement * green.Scale,
                "stated errors"));
    }
}
