using System.Globalization;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Oracles.Subjects.Protocol;
using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Oracles.Runs;

/// <summary>What a user types to draw one case of a check again.</summary>
internal delegate string Replay(string check, int caseNumber);

/// <summary>The replay of a case, in the words of each door.</summary>
internal static class Replays
{
    public static Replay OnCommandLine(string? command, VerificationOptions options)
    {
        string given = (command is null ? "" : $" --solver {PlainText.Of(CommandWords.Quote(command))}")
            + string.Concat(Given(options, command is null).Select(option => $" --{option.Name} {option.Value}"));
        return (check, number) =>
            Invariant($"qnmverify verify{given} --only {check} --seed {options.Settings.Seed} --case {number}");
    }

    public static Replay InPython(string? solver, VerificationOptions options)
    {
        string given = (solver is null ? "" : $"solver={PlainText.Of(solver)}, ") + string.Concat(
            Given(options, solver is null).Select(option => option.Name == "convention"
                ? $"convention=\"{option.Value}\", "
                : $"{option.Name.Replace('-', '_')}={option.Value}, "));
        return (check, number) =>
            Invariant($"qv.verify({given}only=\"{check}\", seed={options.Settings.Seed}, case={number})");
    }

    public static Replay InDotNet(VerificationOptions options) => (check, number) =>
        $"Verification.Run with the same subject and claims, Only = [\"{check}\"], "
        + Invariant($"Seed = {options.Settings.Seed} and CaseNumber = {number}");

    /// <summary>The options that are not at their defaults.</summary>
    private static IEnumerable<(string Name, string Value)> Given(VerificationOptions options, bool isOurs)
    {
        SubjectClaims usual = isOurs ? SubjectClaims.Everything : new(), claims = options.Claims ?? usual;
        (string Name, double Value, double Default)[] numbers =
        [
            ("max-l", claims.MaxL, usual.MaxL),
            ("max-n", claims.MaxN, usual.MaxN),
            ("max-spin", claims.MaxSpin, usual.MaxSpin),
            ("tolerance", claims.Tolerance, usual.Tolerance),
            ("time-limit", options.TimeLimit.TotalSeconds, new VerificationOptions().TimeLimit.TotalSeconds),
        ];
        var given = numbers.Where(option => option.Value != option.Default)
            .Select(option => (option.Name, option.Value.ToString("g", CultureInfo.InvariantCulture)));
        return options.Conventions == Conventions.None
            ? given
            : given.Append(("convention", options.Conventions.Name()));
    }
}
