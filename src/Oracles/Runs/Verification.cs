using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Runs;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Oracles.Subjects.Protocol;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Oracles;

/// <summary>Puts a solver under the checks, as <c>qnmverify verify</c> does.</summary>
public static class Verification
{
    /// <summary>The checks that can judge another solver: identities, published values and the comparisons.</summary>
    public static IReadOnlyList<Check> Checks { get; } =
        [.. CheckRegistry.All.Where(check => check.Kind != CheckKind.Internals), .. ComparisonChecks.All];

    /// <summary>
    /// Runs the checks on a solver in this process. It is asked one question at a time, from any thread.
    /// </summary>
    /// <param name="subject">The solver, or null for ours with the checks of its insides.</param>
    /// <param name="options">The claims and the settings, or null for the defaults.</param>
    /// <param name="ct">Stops the run between cases.</param>
    /// <exception cref="OutsideDomainException">The options name no check or case, or are at odds.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static VerificationReport Run(
        ISubject? subject = null, VerificationOptions? options = null, CancellationToken ct = default)
    {
        options ??= new();
        return Run(subject, subject?.GetType().Name, options, Replays.InDotNet(options), ct);
    }

    /// <summary>
    /// Runs the checks on a program that answers each line of JSON with one, and then ends the program.
    /// </summary>
    /// <param name="command">The program and its arguments. They are split into words, and given to no shell.</param>
    /// <param name="options">The claims and the settings, or null for the defaults.</param>
    /// <param name="ct">Stops the run and the program.</param>
    /// <exception cref="OutsideDomainException">The options are wrong, or the command cannot be split.</exception>
    /// <exception cref="IOException">The program cannot be started.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static VerificationReport RunCommand(
        string command, VerificationOptions? options = null, CancellationToken ct = default)
    {
        ArgumentNullException.ThrowIfNull(command);
        options ??= new();
        Select(options, isOurs: false);
        using var process = new SolverProcess(command, options.TimeLimit, ct);
        return Run(process, command, options, Replays.OnCommandLine(command, options), ct);
    }

    /// <summary>The checks that the options pick.</summary>
    internal static IReadOnlyList<Check> Select(VerificationOptions options, bool isOurs)
    {
        IReadOnlyList<Check> registry =
            options.Registry ?? (isOurs ? CheckRegistry.All : [.. CheckRegistry.All, .. ComparisonChecks.All]);
        List<string> names =
            [.. options.Only.SelectMany(text => text.Split(',')).Select(name => name.Trim().ToLowerInvariant())];
        if (names.Find(name => registry.All(check => check.Name != name)) is { } unknown)
        {
            throw new OutsideDomainException(ComparisonChecks.All.Any(check => check.Name == unknown)
                ? $"{unknown} compares another solver with ours, so it needs --solver."
                : $"There is no check named '{unknown}'. The checks are {string.Join(", ", registry)}.");
        }

        Check[] checks = [.. registry.Where(check => names.Count == 0 || names.Contains(check.Name))];
        return options.Settings.CaseNumber is not null && checks.Length != 1
            ? throw new OutsideDomainException("--case needs --only with the name of one check.")
            : isOurs && options.Conventions != Conventions.None
            ? throw new OutsideDomainException("--convention describes another solver, so it needs --solver.")
            : checks;
    }

    internal static VerificationReport Run(
        ISubject? subject, string? name, VerificationOptions options, Replay replay, CancellationToken ct)
    {
        Interview? interview = subject is null ? null : new Interview(subject);
        Examinee examinee = interview is null
            ? new Examinee(new OurSolver(), options.Claims ?? SubjectClaims.Everything, isOurs: true)
            : new Examinee(new ConvertedSubject(interview, options.Conventions), options.Claims ?? new());
        Check[] checks = [.. Select(options, examinee.IsOurs).Select(check => check.For(examinee))];
        var byRunnable = checks.ToLookup(check => examinee.IsOurs || check.Kind != CheckKind.Internals);
        var (results, skipped) = CheckRunner.RunOrSkip([.. byRunnable[true]], options.Settings, options.Progress, ct);
        CheckResult[] echoes = Echoes(results);
        results = [.. results.Except(echoes)];
        skipped =
        [
            .. skipped,
            .. echoes.Select(echo => new SkippedCheck(echo.Check, echo.SkipReason!)),
            .. byRunnable[false].Select(check => new SkippedCheck(check, Wording.OnlyOurs)),
        ];
        if (results.Count + skipped.Count == 0)
        {
            throw new OutsideDomainException($"{checks[0].Name} has no case {options.Settings.CaseNumber}.");
        }

        SubjectSummary? summary = interview is null ? null : new(
            PlainText.Of(name ?? ""),
            options.Conventions,
            interview.QuestionCount,
            [.. interview.Offered],
            [.. (subject as LineSubject)?.Ignored ?? []],
            interview.Stop);
        return new VerificationReport(options.Settings, results, skipped, new Explainer(examinee, replay, ct))
        {
            Subject = summary,
            Claims = summary is null ? options.Claims : examinee.Claims,
        };
    }

    /// <summary>
    /// The checks that the subject cannot feed, and that failed only because it gave no answer on the way there: no
    /// frequency, say, before its radial function was asked for. Another check must report each such question.
    /// </summary>
    private static CheckResult[] Echoes(IReadOnlyList<CheckResult> results)
    {
        var byUnfed = results.ToLookup(result => result.SkipReason is not (null or SkippedCaseException.Unclaimed)
            && result.Cases.All(c => c.Exception is SubjectException));
        var reported = byUnfed[false].SelectMany(result => result.Cases).Select(c => c.Exception).ToHashSet();
        return [.. byUnfed[true].Where(result => result.Cases.All(c => reported.Contains(c.Exception)))];
    }
}
