namespace QnmVerify.Native;

/// <summary>Stands in for processor.c on Windows, where the library is compiled for the runtime's baseline.</summary>
internal static unsafe class ProcessorExport
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_processor_error")]
    public static byte* Error() => null;
}
