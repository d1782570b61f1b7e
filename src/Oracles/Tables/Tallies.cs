using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>
/// The decided rows of a table, counted by spin, by mode, by channel and by the table that holds them.
/// </summary>
internal sealed class Tallies
{
    // Labels that cannot exist are without number, and memory must not grow with the file.
    private const int MostGroups = 100_000;

    private readonly SortedDictionary<int, Tally> bySpin = [];
    private readonly Dictionary<string, Tally> byMode = [];
    private readonly Dictionary<string, Tally> byChannel = [];
    private readonly Dictionary<string, Tally> byTable = [];

    /// <summary>Each way of counting. Spins go in tenths and in order, and the other groups worst first.</summary>
    public IEnumerable<(string By, IEnumerable<(string Name, Tally Tally)> Groups)> All =>
    [
        ("spin", bySpin.Values.Select(tally => (tally.Spins, tally))),
        ("mode", WorstFirst(byMode)),
        ("channel", WorstFirst(byChannel)),
        ("table", byTable.Count > 1 ? WorstFirst(byTable) : []),
    ];

    public void Add(RowVerdict verdict)
    {
        TableRow row = verdict.Row;
        Count(bySpin, (int)Math.Clamp(Math.Floor((10 * row.Spin) + 1e-9), -11, 11));
        foreach (string mode in row.Subject.Modes)
        {
            Count(byMode, mode);
        }

        if (row.Subject is not ModeSubject)
        {
            Count(byChannel, row.Label);
        }

        if (row.Table is { } table)
        {
            Count(byTable, table);
        }

        void Count<TKey>(IDictionary<TKey, Tally> groups, TKey key)
        {
            bool isKnown = groups.TryGetValue(key, out Tally tally);
            if (isKnown || groups.Count < MostGroups)
            {
                groups[key] = (isKnown ? tally : Tally.Empty).With(verdict);
            }
        }
    }

    private static IEnumerable<(string, Tally)> WorstFirst(Dictionary<string, Tally> groups) => groups
        .OrderByDescending(group => group.Value.Differing)
        .ThenBy(group => group.Value.FewestDigits)
        .Select(group => (group.Key, group.Value));
}

/// <summary>The decided rows of one group. The spins are those of its rows that differ.</summary>
internal readonly record struct Tally(long Rows, long Differing, double FewestDigits, double MinSpin, double MaxSpin)
{
    public static Tally Empty => new(0, 0, double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity);

    public string Spins => MinSpin == MaxSpin ? Invariant($"{MinSpin:G7}") : Invariant($"{MinSpin:G7} to {MaxSpin:G7}");

    public Tally With(RowVerdict verdict) => verdict.Verdict == Verdict.Differs
        ? new Tally(
            Rows + 1,
            Differing + 1,
            Math.Min(FewestDigits, verdict.Worst?.Digits ?? 0),
            Math.Min(MinSpin, verdict.Row.Spin),
            Math.Max(MaxSpin, verdict.Row.Spin))
        : this with { Rows = Rows + 1, FewestDigits = Math.Min(FewestDigits, verdict.Worst!.Digits) };
}
