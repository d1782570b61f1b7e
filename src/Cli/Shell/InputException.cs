namespace QnmVerify.Cli;

/// <summary>Something that the user can put right. The message names the cause, and the exit code is 2.</summary>
internal sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
