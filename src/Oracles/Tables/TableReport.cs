using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>Something in a file that was not judged.</summary>
/// <param name="Text">What it is, and why, as a sentence.</param>
/// <param name="StopsPass">Whether it may hold values that we could have judged.</param>
internal sealed record Omission(string Text, bool StopsPass);

/// <summary>What was found in a whole table.</summary>
public sealed class TableReport
{
    private const int MostReasons = 1000;

    private readonly OrderedDictionary<(Verdict, string), RowList> reasons = [];

    internal TableReport(bool isStrict) => IsStrict = isStrict;

    /// <summary>The number of rows that agree.</summary>
    public long Agreeing { get; private set; }

    /// <summary>The number of rows that differ.</summary>
    public long Differing { get; private set; }

    /// <summary>The number of rows that we could not judge.</summary>
    public long Undecided { get; private set; }

    /// <summary>
    /// Whether at least one row agrees, none differs, and the table holds no empty value and nothing that looks like
    /// values and was not judged. With <see cref="TableOptions.Strict"/>, nothing at all may be left.
    /// </summary>
    public bool Passed => Differing == 0 && Agreeing > 0 && !IsIncomplete && !FailsStrictly;

    /// <summary>The further conventions that would explain most differences, if any. They were not applied.</summary>
    public Conventions Diagnosis => Explanation?.Conventions ?? Conventions.None;

    internal Explanation? Explanation { get; set; }

    internal IReadOnlyList<Omission> Omissions { get; set; } = [];

    internal bool IsStrict { get; }

    internal bool IsIncomplete => IncompleteRows > 0 || Omissions.Any(omission => omission.StopsPass);

    internal bool FailsStrictly => IsStrict && Undecided + Omissions.Count > 0;

    internal long Rows => Agreeing + Differing + Undecided;

    /// <summary>The rows that are undecided through the table's own fault.</summary>
    internal long IncompleteRows { get; private set; }

    /// <summary>The rows that agree only once the rounding of their spin is allowed for.</summary>
    internal long ShiftedRows { get; private set; }

    internal ToleranceSources ToleranceSources { get; private set; }

    internal Closeness Decided { get; private set; } = Closeness.Empty;

    /// <summary>The rows that differ, and have no explanation of their own.</summary>
    internal Closeness Unexplained { get; private set; } = Closeness.Empty;

    internal Tallies Tallies { get; } = new();

    /// <summary>The reasons given for rows: the worst verdicts first, and then the commonest.</summary>
    internal IEnumerable<(Verdict Verdict, string Text, RowList Rows)> Reasons => reasons
        .OrderByDescending(reason => (reason.Key.Item1, reason.Value.Count))
        .Select(reason => (reason.Key.Item1, reason.Key.Item2, reason.Value));

    /// <summary>The counts, as a sentence.</summary>
    public override string ToString() =>
        Invariant($"{Rows} row{(Rows == 1 ? "" : "s")}: {Agreeing} agree, {Differing} differ, {Undecided} undecided.");

    internal void Add(RowVerdict verdict, ClaimJudge judge)
    {
        TableRow row = verdict.Row;
        ToleranceSources = row.Claims.Aggregate(ToleranceSources, (sources, claim) => sources | judge.Source(claim));
        if (verdict.Reason is { } reason
            && (reasons.TryGetValue((verdict.Verdict, reason), out RowList? rows) || reasons.Count < MostReasons))
        {
            reasons[(verdict.Verdict, reason)] = (rows ?? new RowList()).Add(row);
        }

        if (verdict.Verdict == Verdict.Undecided)
        {
            Undecided++;
            IncompleteRows += verdict.IsIncomplete ? 1 : 0;
            return;
        }

        Agreeing += verdict.Verdict == Verdict.Agrees ? 1 : 0;
        Differing += verdict.Verdict == Verdict.Differs ? 1 : 0;
        ShiftedRows += verdict.Shift != 0 ? 1 : 0;
        Decided = Decided.With(verdict);
        Unexplained = verdict is { Verdict: Verdict.Differs, Reason: null } ? Unexplained.With(verdict) : Unexplained;
        Tallies.Add(verdict);
    }
}
