using QnmVerify.Oracles.Subjects.Protocol;

namespace QnmVerify.Native;

/// <summary>A subject that is a function of the caller's, from a question's line to an answer's.</summary>
internal sealed unsafe class CallbackSubject(delegate* unmanaged<void*, byte*, byte*> solver, void* context)
    : LineSubject
{
    protected override string Exchange(string question)
    {
        fixed (byte* line = Arguments.Pinned(question))
        {
            return Marshal.PtrToStringUTF8((nint)solver(context, line)) ?? throw new OperationCanceledException();
        }
    }
}
