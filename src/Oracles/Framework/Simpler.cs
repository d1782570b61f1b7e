using QnmVerify.Solver;

namespace QnmVerify.Oracles.Framework;

/// <summary>Shrinks the inputs that checks share. Each list is simplest first, and repeated shrinking ends.</summary>
internal static class Simpler
{
    /// <summary>Zero, the same spin made positive, and the spin with fewer decimals.</summary>
    public static IEnumerable<Spin> Spins(Spin spin)
    {
        double a = spin.Value;
        double[] candidates = [0, Math.Abs(a), Math.Truncate(a * 10) / 10, Math.Truncate(Math.Round(a * 100, 9)) / 100];
        return candidates.Select(value => value + 0.0).Distinct().Where(value => value != a).Select(v => new Spin(v));
    }

    /// <summary>Modes that are nearer to 220.</summary>
    public static IEnumerable<ModeId> Modes(ModeId mode)
    {
        (int l, int m, int n, int sign) = (mode.L, mode.M, mode.N, mode.Sign);
        int lowerL = Math.Max(2, l - 1);
        ModeId[] candidates =
        [
            new(2, 2, 0),
            new(l, m, 0, sign),
            new(l, m, n),
            new(lowerL, Math.Clamp(m, -lowerL, lowerL), n, sign),
            new(l, m, Math.Max(0, n - 1), sign),
            new(l, l, n, sign),
        ];
        return candidates.Distinct().Where(candidate => candidate != mode);
    }
}
