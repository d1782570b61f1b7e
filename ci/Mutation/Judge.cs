using System.Text.Json;

namespace QnmVerify.Mutation;

/// <summary>Asks two independent questions of a faulty solver: does a result change, and does verify fail?</summary>
internal sealed class Judge
{
    // A faulty solver gets this many times the processor time of the sound one.
    private const double Patience = 3;

    private readonly Sandbox sandbox;
    private readonly TimeSpan verifyLimit = TimeSpan.MaxValue;
    private readonly TimeSpan surveyLimit = TimeSpan.MaxValue;

    public Judge(Sandbox sandbox, byte[] soundSolver)
    {
        this.sandbox = sandbox;
        sandbox.Install(soundSolver);
        (Exit verify, Exit survey) = (Verify(), Survey("record"));
        if (verify.Code != 0 || survey.Code != 0 || Survey("compare").Code != 0)
        {
            throw new InvalidOperationException(
                $"The solver must pass before faults are put in. {FailedCheck(verify.Output)} {survey.Output}");
        }

        (verifyLimit, surveyLimit) = (Patience * verify.Cpu, Patience * survey.Cpu);
        Console.Error.WriteLine($"Without a fault, verify takes {verify.Cpu.TotalSeconds:0.0} s and the survey "
            + $"{survey.Cpu.TotalSeconds:0.0} s of processor time. {survey.Output.Trim()}");
    }

    public Trial Try(Fault fault, byte[]? solver)
    {
        var trial = new Trial(fault.Id, fault.Stage, fault.Kind, fault.Place, fault.Change, Verdict.DoesNotCompile);
        if (solver is null)
        {
            return trial;
        }

        sandbox.Install(solver);
        (Exit verify, Exit survey) = (Verify(), Survey("compare"));
        return trial with
        {
            // A survey that crashes or never ends has lost a result too.
            Verdict = (verify.Code, survey.Code) switch
            {
                (null, _) => Verdict.TimedOut,
                (0, 0) => Verdict.NoChange,
                (0, _) => Verdict.Missed,
                (_, 0) => Verdict.CaughtWithNoChange,
                _ => Verdict.Caught,
            },
            Check = verify.Code is null or 0 ? null : FailedCheck(verify.Output),
            Changed = survey.Code switch { null => "the survey timed out", 0 => null, _ => FirstLine(survey.Output) },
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

    private Exit Verify() =>
        sandbox.Run(verifyLimit, "qnmverify.dll", "verify", "--fail-fast", "--threads", "1", "--format", "json");

    private Exit Survey(string action) =>
        sandbox.Run(surveyLimit, "QnmVerify.Mutation.dll", "survey", action, sandbox.PathOf("survey.bin"));
}
