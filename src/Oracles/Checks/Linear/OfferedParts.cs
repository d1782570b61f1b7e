using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

/// <summary>Judges a statement whose parts need different answers of the subject.</summary>
internal static class OfferedParts
{
    /// <summary>The worst of the parts that the subject can feed.</summary>
    /// <exception cref="SkippedCaseException">It can feed none.</exception>
    public static Outcome Worst(params IEnumerable<Func<Outcome>> parts)
    {
        List<Outcome> judged = [];
        SkippedCaseException? skipped = null;
        foreach (Func<Outcome> part in parts)
        {
            try
            {
                judged.Add(part());
            }
            catch (SkippedCaseException reason)
            {
                skipped ??= reason;
            }
        }

        return judged.Count > 0 ? Outcome.Worst(judged) : throw skipped ?? new SkippedCaseException("nothing to judge");
    }
}
