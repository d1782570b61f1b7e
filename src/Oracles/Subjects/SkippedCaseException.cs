namespace QnmVerify.Oracles.Subjects;

/// <summary>Ends a case that cannot be judged: it neither passes nor fails. The message says why.</summary>
internal sealed class SkippedCaseException(string reason) : Exception(reason)
{
    public const string Unclaimed = "outside the claimed domain";
}
