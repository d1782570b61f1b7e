using System.Runtime.InteropServices;

namespace QnmVerify.Data.Files;

/// <summary>The few calls of the C library for which the runtime has no counterpart.</summary>
internal static partial class Posix
{
    private const string Library = "libc";
    private const int GetDescriptorFlags = 1;
    private const int CloseOnExec = 1;
    private const int FromCurrent = 1;

    /// <summary>What tells a file from every other, or null if it does not exist or the system does not say.</summary>
    public static UInt128? Identity(string path)
    {
        // The layout of struct stat varies, but on 64-bit systems its first 16 bytes hold the device and the inode.
        Span<byte> status = stackalloc byte[512];
        try
        {
            return !OperatingSystem.IsWindows() && Environment.Is64BitProcess && Stat(path, status) == 0
                ? MemoryMarshal.Read<UInt128>(status)
                : null;
        }
        catch (EntryPointNotFoundException)
        {
            // glibc exports stat from version 2.33 on.
            return null;
        }
    }

    /// <summary>Whether a descriptor was given to the process. The runtime opens its own as close-on-exec.</summary>
    public static bool IsInherited(int descriptor) =>
        Control(descriptor, GetDescriptorFlags) is >= 0 and var flags && (flags & CloseOnExec) == 0;

    public static bool CanSeek(int descriptor) => Seek(descriptor, 0, FromCurrent) >= 0;

    [LibraryImport(Library, EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport(Library, EntryPoint = "stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, Span<byte> status);

    [LibraryImport(Library, EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport(Library, EntryPoint = "lseek")]
    private static partial nint Seek(int descriptor, nint offset, int origin);
}
