using QnmVerify.Oracles.Subjects;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Oracles.Runs;

/// <summary>Who was under the checks, and what it gave.</summary>
/// <param name="Name">Its command, or its name.</param>
/// <param name="Conventions">The conventions that it was said to have.</param>
/// <param name="Questions">How many different questions it was asked.</param>
/// <param name="Offered">The members that it answered.</param>
/// <param name="Ignored">Members of its answers that the protocol does not have.</param>
/// <param name="Stop">What ended it before the run was over, if anything.</param>
internal sealed record SubjectSummary(
    string Name,
    Conventions Conventions,
    int Questions,
    IReadOnlyList<string> Offered,
    IReadOnlyList<string> Ignored,
    SubjectException? Stop);
