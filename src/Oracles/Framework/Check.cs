using QnmVerify.Oracles.Framework;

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

    /// <summary>What a reader should see beside the verdict, such as an open disagreement. Usually null.</summary>
    public virtual string? Remark() => null;

    /// <summary>Runs the chosen cases and the generated ones, and shrinks the first that fails.</summary>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public CheckResult Run(int seed = RunSettings.DefaultSeed, bool thorough = false, CancellationToken ct = default) =>
        CheckRunner.Run([this], new RunSettings { Seed = seed, Thorough = thorough }, progress: null, ct)[0];

    /// <inheritdoc/>
    public override string ToString() => Name;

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

    internal sealed override IReadOnlyList<Trial> Plan(int seed, bool thorough)
    {
        var generated = Enumerable.Range(0, thorough ? Math.Max(ThoroughCount, QuickCount) : QuickCount)
            .Select(index => Draw(Sample.Stream(seed, Name, index)));
        return [.. ChosenCases.Select(c => TrialOf(() => c)), .. generated];
    }

    internal sealed override Trial Draw(Random random) => TrialOf(() => Generate(random));

    private Trial TrialOf(Func<TCase> draw)
    {
        var c = new Lazy<TCase>(draw);
        return new Trial(
            () => c.Value.ToString() ?? "",
            () => Evaluate(c.Value),
            () => Shrink(c.Value).Select(simpler => TrialOf(() => simpler)));
    }
}
