using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles;

/// <summary>A named statement about the solver's results. Derive from <see cref="Check{TCase}"/>.</summary>
public abstract class Check
{
    /// <summary>Only <see cref="Check{TCase}"/> can derive from this class.</summary>
    protected Check()
    {
    }

    /// <summary>The name that selects the check: lower case, with hyphens.</summary>
    public abstract string Name { get; }

    /// <summary>What holds when the check passes, in a sentence or two of plain text.</summary>
    public abstract string Statement { get; }

    /// <summary>The part of the calculation that the check is about.</summary>
    public virtual CheckStage Stage => CheckStage.Other;

    /// <summary>What the check judges by, and so whether it can judge another solver.</summary>
    public virtual CheckKind Kind => CheckKind.Internals;

    /// <summary>What the check has in common with our solver, so that a fault there would escape it.</summary>
    public virtual string? Shares => null;

    /// <summary>The solver that the check judges.</summary>
    internal Examinee Subject { get; private set; } = Examinee.Ours;

    /// <summary>What a reader should see beside the verdict, such as an open disagreement. Usually null.</summary>
    public virtual string? Remark() => null;

    /// <summary>Runs the chosen cases and the generated ones, and shrinks the first that fails.</summary>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public CheckResult Run(int seed = RunSettings.DefaultSeed, bool thorough = false, CancellationToken ct = default) =>
        CheckRunner.Run([this], new RunSettings { Seed = seed, Thorough = thorough }, progress: null, ct)[0];

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The same check, of another subject.</summary>
    internal Check For(Examinee subject)
    {
        var copy = (Check)MemberwiseClone();
        copy.Judge(subject);
        return copy;
    }

    private protected void Judge(Examinee subject) => Subject = subject;

    /// <summary>The cases of a run. Those of a quick run are the first of a thorough one.</summary>
    internal abstract IReadOnlyList<Trial> Plan(int seed, bool thorough);

    /// <summary>A generated case.</summary>
    internal abstract Trial Draw(Random random);
}

/// <summary>A check that is evaluated on one case at a time. It must be safe to call from several threads.</summary>
/// <typeparam name="TCase">The input. Its <c>ToString</c> is what a failure shows.</typeparam>
public abstract class Check<TCase> : Check
    where TCase : notnull
{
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
        return [.. ChosenCases.Select(c => TrialOf(() => c)), .. generated];
    }

    internal sealed override Trial Draw(Random random) =>
        TrialOf(() => StratumCount > 0 ? GenerateIn(random.Next(StratumCount), random) : Generate(random));

    private Trial TrialOf(Func<TCase> draw)
    {
        var drawn = new Lazy<object>(() => draw());
        TCase Case() => (TCase)drawn.Value;
        return new Trial(
            () => drawn.Value,
            () => Evaluate(Case()),
            () => Shrink(Case()).Select(simpler => TrialOf(() => simpler)));
    }
}
