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
