using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary>
/// Turns exceptions into a status and a message. The whole body of every export runs inside it, because an exception
/// that reaches C ends the process.
/// </summary>
internal static unsafe class Boundary
{
    // On the pinned heap, so that C may read it until the thread's next failure.
    [ThreadStatic]
    private static byte[]? lastError;

    public static Status Run(Action body)
    {
        try
        {
            body();
            return Status.Ok;
        }
        catch (Exception failure)
        {
            return Fail(failure);
        }
    }

    /// <summary>Runs work that <c>qnm_cancel</c> can stop. The handle may be null.</summary>
    public static Status Run(nint cancel, Action<CancellationToken> body) => Run(
        () => body(cancel == 0 ? CancellationToken.None : Handles.Get<CancellationTokenSource>(cancel).Token));

    /// <summary>Answers a JSON object with JSON, which the caller gives back to <c>qnm_free</c>.</summary>
    public static Status Json(
        byte* request, byte** answer, nint cancel, Func<JsonObject, CancellationToken, JsonNode> body) =>
        Run(cancel, cancellation =>
        {
            Arguments.Require(answer, nameof(answer));
            *answer = null;
            JsonObject asked = JsonValues.ParseObject(Arguments.Text(request, nameof(request)));
            *answer = (byte*)Marshal.StringToCoTaskMemUTF8(body(asked, cancellation).ToJsonString());
        });

    /// <summary>Records a failure for <c>qnm_last_error</c>.</summary>
    public static Status Fail(Exception failure)
    {
        while (failure is AggregateException or TargetInvocationException && failure.InnerException is { } inner)
        {
            failure = inner;
        }

        Status status = failure switch
        {
            OperationCanceledException => Status.Cancelled,
            InputException or ArgumentException or FormatException or JsonException => Status.BadInput,
            ConvergenceException => Status.NoConvergence,
            IOException or UnauthorizedAccessException => Status.FileError,
            OutOfMemoryException => Status.OutOfMemory,
            _ => Status.Bug,
        };
        try
        {
            lastError = Arguments.Pinned(status == Status.Bug
                ? $"Please report this bug. {failure.GetType().Name}: {failure.Message}"
                : failure.Message);
        }
        catch (OutOfMemoryException)
        {
            lastError = null;
        }

        return status;
    }

    [UnmanagedCallersOnly(EntryPoint = "qnm_last_error")]
    public static byte* LastError() => Arguments.Address(lastError ?? "\0"u8);

    [UnmanagedCallersOnly(EntryPoint = "qnm_free")]
    public static void Free(byte* text) => Marshal.FreeCoTaskMem((nint)text);

    [UnmanagedCallersOnly(EntryPoint = "qnm_version")]
    public static byte* Version() => Arguments.Address(VersionText);

    private static byte[] VersionText { get; } = Arguments.Pinned(Product.Version);
}
