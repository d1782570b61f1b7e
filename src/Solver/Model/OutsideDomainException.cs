using System.Globalization;

namespace QnmVerify.Solver;

/// <summary>The solver refuses an input. The message names the cause, in a sentence fit to show to a user.</summary>
public sealed class OutsideDomainException : ArgumentException
{
    /// <summary>Creates the exception with its cause.</summary>
    /// <param name="message">Why the input is refused.</param>
    public OutsideDomainException(string message)
        : base(message)
    {
    }

    internal static OutsideDomainException Because(FormattableString cause) =>
        new(cause.ToString(CultureInfo.InvariantCulture));
}
