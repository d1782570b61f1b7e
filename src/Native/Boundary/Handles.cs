using System.Collections.Concurrent;
using QnmVerify.Data;

namespace QnmVerify.Native;

/// <summary>
/// The objects that C holds. A handle is a number that is never used again, so a stale or foreign one is an error and
/// not a crash.
/// </summary>
internal static unsafe class Handles
{
    private static readonly ConcurrentDictionary<nint, object> Held = new();
    private static long last;

    /// <summary>Keeps an object until <c>qnm_release</c>, and writes its handle.</summary>
    public static void Give(object value, nint* handle)
    {
        Arguments.Require(handle, nameof(handle));
        nint number = (nint)Interlocked.Increment(ref last);
        Held[number] = value;
        *handle = number;
    }

    public static T Get<T>(nint handle)
        where T : class => Held.TryGetValue(handle, out object? value) && value is T wanted
        ? wanted
        : throw new InputException("The handle was released, or is not of the kind that this function takes.");

    [UnmanagedCallersOnly(EntryPoint = "qnm_release")]
    public static void Release(nint handle) => Held.TryRemove(handle, out _);

    [UnmanagedCallersOnly(EntryPoint = "qnm_cancellation")]
    public static Status NewCancellation(nint* handle) =>
        Boundary.Run(() => Give(new CancellationTokenSource(), handle));

    [UnmanagedCallersOnly(EntryPoint = "qnm_cancel")]
    public static Status Cancel(nint handle) => Boundary.Run(() => Get<CancellationTokenSource>(handle).Cancel());
}
