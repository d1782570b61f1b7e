using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver.Ringdown;

/// <summary>How a set of modes rings in some spherical harmonics at one spin, for any amplitudes.</summary>
/// <param name="Set">The modes.</param>
/// <param name="Spin">The spin.</param>
/// <param name="Omega">The frequency of each mode.</param>
/// <param name="Sectors">The harmonics, by m.</param>
/// <param name="Omitted">The pairs that would ring in them, and have no ratio.</param>
internal sealed record Couplings(ModeSet Set, Spin Spin, Complex[] Omega, Sector[] Sectors, OmittedChild[] Omitted)
{
    private const double Tolerance = 1e-9;

    // A sum that missed the tolerance is still far better than none, and than any data, up to here.
    private const double UsableError = 1e-5;

    public static Couplings Solve(
        ModeSet set, Spin spin, IEnumerable<(int L, int M)> harmonics, int threads, CancellationToken cancellation)
    {
        Dictionary<int, int[]> ls = harmonics.GroupBy(h => h.M, h => h.L).ToDictionary(g => g.Key, g => g.Order().ToArray());
        QuasinormalMode[] modes = Modes(set, spin, cancellation);
        int[] BothSigns(int m) => [.. ls.GetValueOrDefault(m, []).Union(ls.GetValueOrDefault(-m, []))];
        ModePair[] pairs = [.. ls.Keys.Select(Math.Abs).Distinct().SelectMany(set.Pairs)];
        ChildSeries[] series = Array.ConvertAll(pairs, pair => new ChildSeries(modes[pair.First], modes[pair.Second]));
        SphericalSums?[] sums = JoinedThreads.Map(pairs.Length, threads, i => series[i].Refusal is null
            ? SphericalSums.Solve(series[i], BothSigns(series[i].M), Tolerance, cancellation)
            : null);

        Dictionary<int, List<PairTerm>> terms = ls.Keys.ToDictionary(m => m, _ => new List<PairTerm>());
        List<OmittedChild> omitted = [];
        for (int i = 0; i < pairs.Length; i++)
        {
            int[] solvedLs = BothSigns(series[i].M);
            foreach (ModePair pair in set.WithImage(pairs[i]).Where(pair => set.Rings(pair) && ls.ContainsKey(set.M(pair))))
            {
                if (sums[i] is { } sum && sum.Error <= UsableError * Math.Max(1, sum.Size))
                {
                    Parts[] ratios = pair == pairs[i] ? sum.Ratios : sum.Image(solvedLs, series[i].Peak);
                    terms[set.M(pair)].Add(
                        new PairTerm(pair, Array.ConvertAll(ls[set.M(pair)], l => ratios[Array.IndexOf(solvedLs, l)])));
                    continue;
                }

                (OmissionReason reason, string detail) = series[i].Refusal ?? (OmissionReason.NotConverged, sums[i]!.Shortfall);
                omitted.Add(new OmittedChild(set.Ids[pair.First], set.Ids[pair.Second], null, reason, double.NaN, detail));
            }
        }

        Sector[] sectors = [.. ls.Keys.OrderBy(Math.Abs).ThenByDescending(m => m).Select(m => new Sector(m, ls[m], [], [.. terms[m]]))];
        return new Couplings(set, spin, [], sectors, [.. omitted]).WithModesAt(spin, cancellation);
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
