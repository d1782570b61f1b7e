using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Runs;

/// <summary>A case that was not skipped, with its result.</summary>
internal sealed class JudgedTrial(Trial trial)
{
    public CaseResult Result { get; } = trial.Run(1);

    public static IEnumerable<JudgedTrial> Among(IEnumerable<Trial> trials) =>
        trials.Select(trial => new JudgedTrial(trial)).Where(judged => judged.Result.SkipReason is null);

    public IEnumerable<JudgedTrial> Simpler() => Among(trial.Candidates());

    public override string ToString() => Result.Description;
}

/// <summary>One subject's cases, for a property-testing library that does the drawing and shrinking itself.</summary>
internal sealed class SubjectTrials(ISubject subject, SubjectClaims claims)
{
    // Under narrow claims most of a check's regions are skipped.
    private const int MaxDraws = 2000;

    private readonly Examinee examinee = new(new Interview(subject), claims);

    /// <summary>The names of the checks of which the subject can feed a case.</summary>
    public string[] Fed()
    {
        string[] names =
        [
            .. Verification.Checks.Select(check => check.For(examinee))
                .Where(check => JudgedTrial.Among(check.Plan(RunSettings.DefaultSeed, thorough: false)).Any())
                .Select(check => check.Name),
        ];
        return names is [] ? throw new InvalidOperationException("The solver can feed no check.") : names;
    }

    public Check Find(string name) =>
        Verification.Checks.FirstOrDefault(check => check.Name == name)?.For(examinee)
        ?? throw OutsideDomainException.Because(
            $"'{name}' is not a check of another solver. Those are {string.Join(", ", Verification.Checks)}.");

    /// <summary>A generated case, or a chosen one if the subject can feed only those.</summary>
    public static JudgedTrial Draw(Check check, int seed)
    {
        var random = new Random(seed);
        IEnumerable<Trial> drawn = Enumerable.Range(0, MaxDraws).Select(_ => check.Draw(random));
        return JudgedTrial.Among(drawn.Concat(check.Plan(seed, thorough: false))).FirstOrDefault()
            ?? throw new InvalidOperationException($"The solver can feed no case of {check.Name}.");
    }

    /// <summary>Why a case failed, with the nearest explanation.</summary>
    public string Describe(CaseResult result)
    {
        var explainer = new Explainer(examinee, (_, _) => "with FsCheck's seed", CancellationToken.None);
        return result.Passed ? "" : string.Join('\n', Wording.Lines("case:", explainer.Describe("", result)));
    }
}
