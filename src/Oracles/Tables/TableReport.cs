using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>What was found in a whole table.</summary>
public sealed class TableReport
{
    private readonly SortedDictionary<int, Tally> bySpin = [];
    private readonly Dictionary<string, Tally> byMode = [];
    private readonly Dictionary<string, Tally> byChannel = [];

    internal TableReport()
    {
    }

    /// <summary>The number of rows that agree.</summary>
    public long Agreeing { get; private set; }

    /// <summary>The number of rows that differ.</summary>
    public long Differing { get; private set; }

    /// <summary>The number of rows that we could not judge.</summary>
    public long Undecided { get; private set; }

    /// <summary>Whether no row differs and at least one agrees.</summary>
    public bool Passed => Differing == 0 && Agreeing > 0;

    /// <summary>The further conventions that would explain the differences, if any do. They were not applied.</summary>
    public Conventions Diagnosis => Explanation?.Conventions ?? Conventions.None;

    internal Explanation? Explanation { get; set; }

    internal long Rows => Agreeing + Differing + Undecided;

    internal ToleranceSources ToleranceSources { get; private set; }

    /// <summary>The fewest digits in a row that agrees.</summary>
    internal double FewestDigits { get; private set; } = double.PositiveInfinity;

    /// <summary>The decided rows in each tenth of the range of spins.</summary>
    internal IEnumerable<(string Name, Tally Tally)> BySpin => bySpin.Values.Select(tally => (tally.Spins, tally));

    internal IEnumerable<(string Name, Tally Tally)> ByMode => WorstFirst(byMode);

    internal IEnumerable<(string Name, Tally Tally)> ByChannel => WorstFirst(byChannel);

    /// <summary>The counts, as a sentence.</summary>
    public override string ToString() =>
        Invariant($"{Rows} row{(Rows == 1 ? "" : "s")}: {Agreeing} agree, {Differing} differ, {Undecided} undecided.");

    internal void Add(RowVerdict verdict, ClaimJudge judge)
    {
        TableRow row = verdict.Row;
        ToleranceSources = row.Claims.Aggregate(ToleranceSources, (sources, claim) => sources | judge.Source(claim));
        if (verdict.Worst is not { Verdict: not Verdict.Undecided } worst)
        {
            Undecided++;
            return;
        }

        if (worst.Verdict == Verdict.Agrees)
        {
            Agreeing++;
            FewestDigits = Math.Min(FewestDigits, worst.Digits);
        }
        else
        {
            Differing++;
        }

        Count(bySpin, (int)Math.Floor((10 * row.Spin) + 1e-9));
        foreach (string mode in row.Subject.Modes)
        {
            Count(byMode, mode);
        }

        if (row.Subject is not ModeSubject)
        {
            Count(byChannel, row.Label);
        }

        void Count<TKey>(IDictionary<TKey, Tally> groups, TKey key) =>
            groups[key] = (groups.TryGetValue(key, out Tally tally) ? tally : Tally.Empty).With(row.Spin, worst);
    }

    private static IEnumerable<(string, Tally)> WorstFirst(Dictionary<string, Tally> groups) => groups
        .OrderByDescending(group => group.Value.Differing)
        .ThenBy(group => group.Value.FewestDigits)
        .Select(group => (group.Key, group.Value));
}

/// <summary>The decided rows of one group.</summary>
internal readonly record struct Tally(long Rows, long Differing, double FewestDigits, double MinSpin, double MaxSpin)
{
    public static Tally Empty => new(0, 0, double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity);

    public string Spins => MinSpin == MaxSpin ? Invariant($"{MinSpin}") : Invariant($"{MinSpin} to {MaxSpin}");

    public Tally With(double spin, Comparison worst) => new(
        Rows + 1,
        Differing + (worst.Verdict == Verdict.Differs ? 1 : 0),
        Math.Min(FewestDigits, worst.Digits),
        Math.Min(MinSpin, spin),
        Math.Max(MaxSpin, spin));
}
