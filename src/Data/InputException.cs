namespace QnmVerify.Data;

/// <summary>A file or an argument that the user can put right. The tool exits with 2.</summary>
/// <param name="message">The cause, in a sentence fit to show to a user.</param>
/// <param name="cause">The failure behind it, if there is one.</param>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
