using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver.Ringdown;

/// <summary>How a set of modes rings in some spherical harmonics at one spin, for any amplitudes.</summary>
/// <param name="Set">The modes.</param>
/// <param name="Spin">The spin.</param>
/// <param name="Omega">The frequency of each mode.</param>
/// <param name="Sectors">The harmonics, by m.</param>
/// <param name="Omitted">The pairs that would ring in them, and have no ratio.</param>
/// <param name="Error">The largest error of a ratio that it holds.</param>
internal sealed record Couplings(
    ModeSet Set, Spin Spin, Complex[] Omega, Sector[] Sectors, OmittedChild[] Omitted, double Error)
{
    // A sum that missed its tolerance is still far better than none, and than any data, up to here.
    private const double UsableError = 1e-5;

    public static Couplings Solve(
        ModeSet set,
        Spin spin,
        IEnumerable<(int L, int M)> harmonics,
        double tolerance,
        int threads,
        CancellationToken cancellation)
    {
        ILookup<int, int> ls = harmonics.Order().ToLookup(h => h.M, h => h.L);
        int[] ms = [.. ls.Select(group => group.Key).OrderBy(Math.Abs).ThenByDescending(m => m)];
        int[] BothSigns(int m) => [.. ls[m].Union(ls[-m])];
        QuasinormalMode[] modes = Modes(set, spin, cancellation);
        ModePair[] pairs = [.. ms.Select(Math.Abs).Distinct().SelectMany(set.Pairs)];
        ChildSeries[] series = Array.ConvertAll(pairs, pair => new ChildSeries(modes[pair.First], modes[pair.Second]));
        ModePair[] Wanted(int i) =>
            [.. set.WithImage(pairs[i]).Where(one => set.Rings(one) && ls.Contains(set.M(one)))];
        SphericalSums?[] sums = JoinedThreads.Map(pairs.Length, threads, i =>
            series[i].Refusal is null && Wanted(i) is not []
                ? SphericalSums.Solve(series[i], BothSigns(series[i].M), tolerance, cancellation)
                : null);

        List<PairTerm> terms = [];
        List<OmittedChild> omitted = [];
        double error = 0;
        for (int i = 0; i < pairs.Length; i++)
        {
            int[] solved = BothSigns(series[i].M);
            foreach (ModePair pair in Wanted(i))
            {
                if (sums[i] is { } sum && sum.Error <= UsableError * Math.Max(1, sum.Size))
                {
                    Parts[] ratios = pair == pairs[i] ? sum.Ratios : sum.Image(solved, series[i].Peak);
                    terms.Add(new PairTerm(pair, [.. ls[set.M(pair)].Select(l => ratios[Array.IndexOf(solved, l)])]));
                    error = Math.Max(error, sum.Error);
                }
                else
                {
                    var (reason, detail) = series[i].Refusal ?? (OmissionReason.NotConverged, sums[i]!.Shortfall);
                    omitted.Add(new(set.Ids[pair.First], set.Ids[pair.Second], null, reason, double.NaN, detail));
                }
            }
        }

        Sector[] sectors =
            Array.ConvertAll(ms, m => new Sector(m, [.. ls[m]], [], [.. terms.Where(term => set.M(term.Pair) == m)]));
        return new Couplings(set, spin, [], sectors, [.. omitted], error).WithModesAt(spin, cancellation);
    }

    public static QuasinormalMode[] Modes(ModeSet set, Spin spin, CancellationToken cancellation) =>
        Array.ConvertAll(set.Ids, id => ModeCache.Solve(id, spin, cancellation));

    /// <summary>The same ratios, with the frequencies and the linear modes' mixing of another spin.</summary>
    public Couplings WithModesAt(Spin spin, CancellationToken cancellation)
    {
        QuasinormalMode[] modes = Modes(Set, spin, cancellation);
        ModeTerm[] TermsOf(Sector sector) =>
        [
            .. Enumerable.Range(0, modes.Length).Where(k => Set.Rings(k) && Set.Ids[k].M == sector.M)
                .Select(k => new ModeTerm(k, Array.ConvertAll(sector.Ls, modes[k].Harmonic.Coefficient))),
        ];
        return this with
        {
            Spin = spin,
            Omega = Array.ConvertAll(modes, mode => mode.Omega),
            Sectors = Array.ConvertAll(Sectors, sector => sector with { Modes = TermsOf(sector) }),
        };
    }
}
