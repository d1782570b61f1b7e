namespace QnmVerify.Native;

/// <summary>What an export returns: <c>qnm_status</c> of the header.</summary>
internal enum Status
{
    Ok,
    BadInput,
    NoConvergence,
    Cancelled,
    FileError,
    OutOfMemory,
    Bug,
}
