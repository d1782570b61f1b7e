using QnmVerify.Solver;

namespace QnmVerify.Mutation;

/// <summary>Calculations from all over the accepted domain, drawn apart from verify's cases and strata.</summary>
internal static class Probes
{
    private const int Rounds = 360;

    /// <summary>A few plain cases of every calculation, and then random ones.</summary>
    public static IEnumerable<Probe> All()
    {
        ModeId Id(string text) => ModeId.Parse(text);
        yield return Mode(Id("3,-2,1,-1"), -0.4);
        yield return Mode(Id("2,2,8"), 0.7);
        foreach (RatioMethod method in Enum.GetValues<RatioMethod>().Distinct())
        {
            yield return Ratio(new(Id("330"), Id("2,-1,0"), 3), 0.68, new() { Method = method }, withSource: true);
        }

        var random = new Random(1);
        for (int round = 0; round < Rounds; round++)
        {
            ModeId mode = Draw(random, ModeId.MaxL, random.Next(4) == 0 ? ModeId.MaxOvertone : ModeId.MaxN);
            yield return Mode(mode.WithSpinWeight(random.Next(3) == 0 ? random.Next(-1, 3) : -2), DrawSpin(random));
            yield return DrawRatio(random, round);
            if (round % 6 == 0)
            {
                (ModeId first, ModeId second) = (Draw(random, 9, 4), Draw(random, 4, 1));
                double spin = Math.Clamp(DrawSpin(random), -0.9995, 0.9995);
                yield return new(Area.Interpolants, [first], spin, ct => Results.Interpolants(first, round, spin, ct));
                yield return new(
                    Area.Ringdown, [first, second], spin, ct => Results.Ringdown(first, second, round, spin, ct));
            }
        }
    }

    private static Probe Mode(ModeId mode, double spin) =>
        new(Area.Modes, [mode], spin, ct => Results.Mode(QuasinormalMode.Solve(mode, new Spin(spin), ct)));

    private static Probe Ratio(Channel channel, double spin, RatioOptions options, bool withSource) =>
        new(Area.Ratios, [channel.First, channel.Second], spin, ct => Results.Ratio(channel, new(spin), options, ct)
            .Concat(withSource ? Results.Source(channel, new(spin)) : []))
        {
            Options = options,
        };

    private static Probe DrawRatio(Random random, int round)
    {
        ModeId first = Draw(random, ModeId.MaxL, ModeId.MaxN);
        ModeId second = random.Next(5) == 0 ? first : Draw(random, first.L, Math.Max(1, first.N));
        (first, second) = random.Next(2) == 0 ? (first, second) : (second, first);
        int lowest = Math.Max(new Channel(first, second).L, Math.Abs(first.L - second.L));
        var options = new RatioOptions
        {
            Basis = round % 5 == 1 ? HarmonicBasis.Spherical : HarmonicBasis.Spheroidal,
            Kappa1 = round % 3 == 0 ? new Complex(0.3, -0.8) : 1,
            Kappa2 = round % 3 == 0 ? -1 : 1,
            Tolerance = round % 5 == 1 ? 1e-7 : round % 5 == 3 ? 1e-14 : 1e-10,
            Method = round % 20 == 2 ? RatioMethod.Collocation : round % 20 == 12 ? RatioMethod.Shooting : default,
        };
        var channel = new Channel(first, second, random.Next(lowest, first.L + second.L + 2));
        return Ratio(channel, DrawSpin(random), options, withSource: round % 5 == 0);
    }

    // Half of the modes are low ones, and near a = 1 only those that turn with the hole are quick.
    private static ModeId Draw(Random random, int maxL, int maxN)
    {
        int l = random.Next(2, (random.Next(2) == 0 ? Math.Min(5, maxL) : maxL) + 1);
        int m = random.Next(3) == 0 ? l * random.Next(-1, 2) : random.Next(-l, l + 1);
        return new(l, m, random.Next(maxN + 1), random.Next(2) == 0 ? 1 : -1);
    }

    private static double DrawSpin(Random random) => (random.Next(2) == 0 ? 1 : -1) * random.Next(10) switch
    {
        0 => 0,
        1 => 0.1 * random.NextDouble(),
        < 6 => random.NextDouble() * 0.99,
        _ => 1 - Math.Pow(10, -2 - (3.5 * random.NextDouble())),
    };
}
