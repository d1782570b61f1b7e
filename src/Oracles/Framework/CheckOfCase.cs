using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles;

/// <summary>A check that is evaluated on one case at a time. It must be safe to call from several threads.</summary>
/// <typeparam name="TCase">The input. Its <c>ToString</c> is what a failure shows.</typeparam>
public abstract class Check<TCase> : Check
    where TCase : notnull
{
    // How many cases a narrow claim adds to an identity, and how many draws each may take.
    private const int ExtraCases = 4;
    private const int MaxExtraDraws = 40;

    /// <summary>The cases that every run includes, simplest first.</summary>
    protected abstract IEnumerable<TCase> ChosenCases { get; }

    /// <summary>How many generated cases a quick run adds.</summary>
    protected virtual int QuickCount => 0;

    /// <summary>How many generated cases a thorough run adds.</summary>
    protected virtual int ThoroughCount => 20 * QuickCount;

    /// <summary>Measures how well the statement holds in one case.</summary>
    public abstract Outcome Evaluate(TCase c);

    /// <summary>Draws a case in which the statement should hold. By default, one of the chosen cases.</summary>
    public virtual TCase Generate(Random random) => random.OneOf([.. ChosenCases]);

    /// <summary>Valid cases that are simpler than the given one, simplest first. By default, none.</summary>
    public virtual IEnumerable<TCase> Shrink(TCase c) => [];

    /// <summary>
    /// Seeds the generated cases. Checks that share it draw alike, so that a mode is solved once for all.
    /// </summary>
    internal virtual string StreamName => Name;

    /// <summary>Into how many regions the cases are divided. Every run has a generated case in each.</summary>
    internal virtual int StratumCount => 0;

    /// <summary>Draws a case from one of the regions, within the subject's claims.</summary>
    /// <exception cref="SkippedCaseException">The region lies outside the claims.</exception>
    internal virtual TCase GenerateIn(int stratum, Random random) => Generate(random);

    /// <summary>Draws the generated case with this index. The regions take turns.</summary>
    internal virtual TCase GenerateAt(int index, Random random) =>
        StratumCount > 0 ? GenerateIn(index % StratumCount, random) : Generate(random);

    internal sealed override IReadOnlyList<Trial> Plan(int seed, bool thorough)
    {
        int quick = Math.Max(QuickCount, StratumCount);
        var generated = Enumerable.Range(0, thorough ? Math.Max(ThoroughCount, quick) : quick)
            .Select(index => TrialOf(() => GenerateAt(index, Sample.Stream(seed, StreamName, index))));
        bool isNarrowed = Subject.Claims.IsNarrow && Kind == CheckKind.Identity;
        var extra = Enumerable.Range(1, isNarrowed ? ExtraCases : 0)
            .Select(index => TrialOf(() => WithinClaims(Sample.Stream(seed, StreamName, -index))));
        return [.. ChosenCases.Select(c => TrialOf(() => c)), .. extra, .. generated];
    }

    internal sealed override Trial Draw(Random random) =>
        TrialOf(() => StratumCount > 0 ? GenerateIn(random.Next(StratumCount), random) : Generate(random));

    /// <summary>A generated case within the claims, or failing that a chosen one that is shrunk until it is.</summary>
    private TCase WithinClaims(Random random)
    {
        IEnumerable<TCase> Drawn()
        {
            try
            {
                return [Drawing(() => Generate(random))];
            }
            catch (SkippedCaseException)
            {
                return [];
            }
        }

        TCase[] chosen = [.. ChosenCases];
        random.Shuffle(chosen);
        IEnumerable<TCase> drawn = Enumerable.Range(0, MaxExtraDraws).SelectMany(_ => Drawn());
        foreach (TCase c in drawn.Concat(chosen.SelectMany(Shrink)).Where(IsClaimed))
        {
            return c;
        }

        throw new SkippedCaseException(SkippedCaseException.Unclaimed);
    }

    /// <summary>Only evaluating a case tells what it asks for. The subject's answers are remembered.</summary>
    private bool IsClaimed(TCase c) => TrialOf(() => c).Run(0).SkipReason != SkippedCaseException.Unclaimed;

    /// <summary>Drawing asks nothing of another solver, so a draw that fails is not its fault.</summary>
    private TCase Drawing(Func<TCase> draw)
    {
        try
        {
            return draw();
        }
        catch (InvalidOperationException) when (Subject.Claims != SubjectClaims.Everything)
        {
            throw new SkippedCaseException(SkippedCaseException.Unclaimed);
        }
    }

    private Trial TrialOf(Func<TCase> draw)
    {
        var drawn = new Lazy<object>(() => Drawing(draw));
        TCase Case() => (TCase)drawn.Value;
        return new Trial(
            () => drawn.Value,
            () => Evaluate(Case()),
            () => Shrink(Case()).Select(simpler => TrialOf(() => simpler)));
    }
}
