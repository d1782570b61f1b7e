namespace QnmVerify.Cli;

/// <summary>The tool's exit codes. Scripts depend on them.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A check failed, or a table differs.</summary>
    public const int Failed = 1;

    /// <summary>Bad input, or a file that cannot be read or written.</summary>
    public const int BadInput = 2;

    /// <summary>A row missed the tolerance or could not be computed; the others were written.</summary>
    public const int ToleranceMissed = 3;

    /// <summary>A bug in the tool (EX_SOFTWARE).</summary>
    public const int InternalError = 70;

    /// <summary>Stopped by Ctrl+C or a request to terminate (128 + SIGINT).</summary>
    public const int Interrupted = 130;

    /// <summary>The reader of standard output went away (128 + SIGPIPE).</summary>
    public const int ClosedPipe = 141;
}
