using System.Text.Json;

namespace QnmVerify.Mutation;

/// <summary>
/// Asks two independent questions of a faulty solver: does a result change, and does verify then fail?
/// </summary>
internal sealed class Judge
{
    // A faulty solver gets this many times the processor time of the sound one.
    private const double Patience = 2;

    // Starting and compiling take most of a survey's time.
    private static readonly TimeSpan SurveyLimit = 10 * Survey.Budget;

    private readonly string record;
    private readonly TimeSpan verifyLimit;

    /// <summary>Runs verify and records the survey, with the sound solver.</summary>
    public Judge(Sandbox sandbox, byte[] soundSolver)
    {
        sandbox.Install(soundSolver);
        record = sandbox.PathOf("survey.bin");
        var recording = Task.Run(() => sandbox.Run(TimeSpan.MaxValue, "QnmVerify.Mutation.dll", "record", record));
        (Exit verify, Exit survey) = (Verify(sandbox, TimeSpan.MaxValue), recording.Result);
        if (verify.Code != 0 || survey.Code != 0 || Compare(sandbox, "Numerics", []).Code != 0)
        {
            throw new InvalidOperationException(
                $"The solver must pass before faults are put in. {FailedCheck(verify.Output)} {survey.Output}");
        }

        verifyLimit = Patience * verify.Cpu;
        Console.Error.WriteLine($"Without a fault, verify takes {verify.Cpu.TotalSeconds:0.0} s and the survey "
            + $"{survey.Cpu.TotalSeconds:0.0} s of processor time. {survey.Output.Trim()}");
    }

    public Trial Try(Sandbox sandbox, Fault fault, byte[]? solver)
    {
        var trial = new Trial(fault.Id, fault.Stage, fault.Kind, fault.Place, fault.Change, Verdict.DoesNotCompile);
        if (solver is null)
        {
            return trial;
        }

        // A survey that crashes or never ends has lost a result too.
        sandbox.Install(solver);
        Exit survey = Compare(sandbox, fault.Stage, fault.Region);
        if (survey.Code == 0)
        {
            return trial with { Verdict = Verdict.NoChange };
        }

        Exit verify = Verify(sandbox, verifyLimit);
        return trial with
        {
            Verdict = verify.Code switch { null => Verdict.TimedOut, 0 => Verdict.Missed, _ => Verdict.Caught },
            Check = verify.Code is null or 0 ? null : FailedCheck(verify.Output),
            Changed = survey.Code is null ? "the survey timed out" : FirstLine(survey.Output),
        };
    }

    private static string FirstLine(string text) => text.Trim().Split('\n')[0];

    private static string FailedCheck(string output)
    {
        try
        {
            using var report = JsonDocument.Parse(output);
            return string.Join(' ', report.RootElement.GetProperty("checks").EnumerateArray()
                .Where(check => check.GetProperty("status").ValueEquals("failed"))
                .Select(check => check.GetProperty("name").GetString()));
        }
        catch (JsonException)
        {
            return $"crash: {FirstLine(output)}";
        }
    }

    private static Exit Verify(Sandbox sandbox, TimeSpan limit) =>
        sandbox.Run(limit, "qnmverify.dll", "verify", "--fail-fast", "--threads", "1", "--format", "json");

    private Exit Compare(Sandbox sandbox, string stage, string[] region) =>
        sandbox.Run(SurveyLimit, "QnmVerify.Mutation.dll", ["compare", record, stage, .. region]);
}
