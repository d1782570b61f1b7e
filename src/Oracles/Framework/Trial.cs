using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Framework;

/// <summary>One case of a check, with its type hidden. It is drawn on first use, as drawing may solve modes.</summary>
internal sealed class Trial(Func<object> draw, Func<Outcome> evaluate, Func<IEnumerable<Trial>> simpler)
{
    // Bounds the time that a failure takes to report, and ends a shrinker that runs in a circle.
    private const int MaxShrinkEvaluations = 60;

    /// <summary>Evaluates the case. An exception is a failure of the case, not of the run.</summary>
    public CaseResult Run(int number)
    {
        var result = new CaseResult(number, "(the case could not be generated)", new Outcome(double.NaN, double.NaN));
        using var transcript = new Transcript();
        try
        {
            result = result with { Description = ToString(), Case = draw() };
            result = result with { Outcome = evaluate() };
            return result.Passed ? result : result with { Exchanges = transcript.Exchanges };
        }
        catch (SkippedCaseException skip)
        {
            return result with { Outcome = new Outcome(0, 0), SkipReason = skip.Message };
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return result with { Exception = error, Exchanges = transcript.Exchanges };
        }
    }

    /// <summary>Moves to the first simpler case that fails in the same way, for as long as there is one.</summary>
    public CaseResult Shrink(CaseResult failure, CancellationToken ct)
    {
        var candidates = new Queue<Trial>(Candidates());
        for (int spent = 0; spent < MaxShrinkEvaluations && candidates.TryDequeue(out Trial? candidate); spent++)
        {
            ct.ThrowIfCancellationRequested();
            CaseResult result = candidate.Run(failure.Number);
            if (!result.Passed && result.Exception?.GetType() == failure.Exception?.GetType())
            {
                failure = result;
                candidates = new Queue<Trial>(candidate.Candidates());
            }
        }

        return failure;
    }

    public override string ToString() => draw().ToString() ?? "";

    /// <summary>The simpler cases, simplest first.</summary>
    public List<Trial> Candidates()
    {
        try
        {
            return [.. simpler()];
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // A shrinker may ask the broken solver which cases are valid. The failure in hand is still reported.
            return [];
        }
    }
}
