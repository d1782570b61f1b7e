using System.Text.Json.Nodes;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Runs;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Native;

/// <summary>The functions of verify.h.</summary>
internal static unsafe class VerifyExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_verify")]
    public static Status Verify(
        delegate* unmanaged<void*, byte*, byte*> solver, void* context, byte* request, byte** answer, nint cancel)
    {
        CallbackSubject? subject = solver is null ? null : new CallbackSubject(solver, context);
        return Boundary.Json(request, answer, cancel, (asked, ct) =>
        {
            VerificationOptions options = Options(asked, isOurs: subject is null);
            string? name = subject is null ? null : asked.Member("name", "solver");
            VerificationReport report = Verification.Run(subject, name, options, Replays.InPython(name, options), ct);
            JsonObject json = ReportJson.Of(report);
            json["text"] = report.ToString();
            return json;
        });
    }

    [UnmanagedCallersOnly(EntryPoint = "qnm_checks")]
    public static Status Checks(byte* request, byte** answer, nint cancel) => Boundary.Json(
        request,
        answer,
        cancel,
        (asked, _) => ReportJson.List(asked.Member("solver", false) ? Verification.Checks : CheckRegistry.All));

    private static VerificationOptions Options(JsonObject asked, bool isOurs) => new()
    {
        Only = asked.Member<string?>("only", null) is { } names ? [names] : [],
        Settings = new RunSettings
        {
            Seed = asked.Member("seed", RunSettings.DefaultSeed),
            Thorough = asked.Member("thorough", false),
            FailFast = asked.Member("fail_fast", false),
            CaseNumber = Optional<int>(asked, "case"),
            Threads = Arguments.Threads(asked.Member("threads", 0)),
        },
        Claims = SubjectClaims.Given(
            isOurs,
            Optional<int>(asked, "max_l"),
            Optional<int>(asked, "max_n"),
            Optional<double>(asked, "max_spin"),
            Optional<double>(asked, "tolerance")),
        Conventions = ConventionNames.Parse(asked.Member<string?>("convention", null) is { } given ? [given] : []),
    };

    private static T? Optional<T>(JsonObject asked, string name)
        where T : struct => asked[name] is null ? null : asked.Member<T>(name);
}
