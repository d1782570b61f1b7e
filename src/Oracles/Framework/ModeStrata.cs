using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Framework;

/// <summary>The regions into which the checks divide all the modes that the solver accepts.</summary>
internal static class ModeStrata
{
    private static readonly (int, int)[] Ls = [(0, 4), (5, 8), (9, ModeId.MaxL)];
    private static readonly (int, int)[] Ns = [(0, 1), (2, 3), (4, 7), (8, ModeId.MaxOvertone)];
    private static readonly (double, double)[] Spins =
        [(0.01, 0.9), (0.901, 0.995), (0.9951, 0.9999), (0.99991, Spin.Limit)];
    private static readonly (double, double)[] Turnings = [(0.01, 1), (-1, 0)];
    private static readonly (double, double) AnyTurning = (-1, 1);
    private static readonly int[] OtherWeights = [0, -1, 1, 2];

    /// <summary>Where codes are known to break, and where ours changes its method.</summary>
    private static readonly ModeStratum[] Awkward =
    [
        new((2, ModeId.MaxL), AnyTurning, (0, 7), (0, 0)),
        new((2, 8), AnyTurning, (0, 7), (1e-9, 1e-3)),

        // The continued fraction cancels too many digits, and a Wronskian takes its place.
        new((15, ModeId.MaxL), (0.5, 0.65), (5, 7), (0.9995, 0.9999)),

        // Near the imaginary axis.
        new((2, 2), (-1, 0), (6, 7), (0.9, 0.99)),

        // Past the avoided crossings of 225 with 226, and of 315 with 316.
        new((2, 2), (1, 1), (5, 6), (0.89, 0.99)),
        new((3, 3), (0.3, 0.4), (5, 6), (0.95, 0.99)),

        // The three kinds of sequence that belong to the algebraically special frequency, and those beyond it.
        new((2, 2), (0, 1), (8, 8), (0.01, 0.99)),
        new((2, 2), (0, 1), (8, 8), (0.01, 0.99)) { Branch = 1 },
        new((2, 2), (-1, -0.5), (8, 8), (0.01, 0.99)),
        new((2, 2), AnyTurning, (9, ModeId.MaxOvertone), (0.01, 0.9)),
    ];

    /// <summary>
    /// Every band of l with every band of n, of the spin and of m, the other spin weights, and the awkward places. The
    /// signs of Re ω and of the spin take turns. The first <see cref="Core"/> hold every pair of bands.
    /// </summary>
    public static IReadOnlyList<ModeStratum> All { get; } =
    [
        .. Gravitational(core: true).Concat(Others(core: true)).Concat(Awkward)
            .Concat(Gravitational(core: false)).Concat(Others(core: false))
            .Select((stratum, i) => stratum with
            {
                Sign = Wigner.Parity(i + (i / 4)),
                SpinSign = Wigner.Parity((i / 2) + (i / 8)),
            }),
    ];

    /// <summary>How many of the first strata the costlier checks visit.</summary>
    public static int Core { get; } = Gravitational(core: true).Count() + Others(core: true).Count() + Awkward.Length;

    /// <summary>Whether the mode has a value at the spin, clear of the imaginary axis.</summary>
    public static bool Exists(ModeCase c) => c.Mode.N <= Math.Min(2 * c.Mode.L, 7)
        || FollowedMode.Rough(c.Mode, c.Spin.Value) is { Omega.Real: > 1e-3 or < -1e-3 };

    /// <summary>The most damped modes of l = 2 within the claims, for each m, at the highest claimed spin.</summary>
    public static IEnumerable<ModeCase> MostDamped(SubjectClaims claims) =>
        from n in new[] { Math.Min(7, claims.MaxN), Math.Min(8, claims.MaxN) }.Distinct()
        from m in (int[])[2, 1, 0, -1, -2]
        select new ModeCase(new ModeId(2, m, n), new Spin(Math.Min(0.99, claims.MaxSpin)));

    // The highest overtones at high spin take a hundred times as long to follow, so only the core has them.
    private static (int, int) Overtones(int n, int a, bool core) => n == 3 && a > 0 && !core ? (8, 12) : Ns[n];

    private static IEnumerable<ModeStratum> Gravitational(bool core) =>
        from a in Enumerable.Range(0, Spins.Length)
        from n in Enumerable.Range(0, Ns.Length)
        from l in Enumerable.Range(0, Ls.Length)
        from m in Enumerable.Range(0, Turnings.Length)
        where core == (l == (a + n) % 3 && m == ((a / 2) + n) % 2)

        // Of the modes with n above 7 and a spin above 0.995, which are slow and not promised, the core holds enough.
        where core || n < 3 || a < 2
        select new ModeStratum(Ls[l], Turnings[m], Overtones(n, a, core), Spins[a]);

    private static IEnumerable<ModeStratum> Others(bool core) =>
        from w in Enumerable.Range(0, OtherWeights.Length)
        from a in Enumerable.Range(0, Spins.Length)
        where core == (a % 2 == w / 2)
        select new ModeStratum(Ls[a * (w + 1) % 3], AnyTurning, Overtones((a + w) % 4, a, core), Spins[a])
        {
            SpinWeight = OtherWeights[w],
        };
}
