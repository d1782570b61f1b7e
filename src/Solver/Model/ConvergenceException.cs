using System.Globalization;

namespace QnmVerify.Solver;

/// <summary>
/// A valid input for which the solver has no number to give, such as a mode that runs into the imaginary axis.
/// </summary>
public sealed class ConvergenceException : Exception
{
    /// <summary>Creates the exception with its cause.</summary>
    /// <param name="message">What could not be computed, and why.</param>
    public ConvergenceException(string message)
        : base(message)
    {
    }

    /// <summary>Whether the mode's sequence has ended on the imaginary axis at this spin, or has not left it.</summary>
    internal bool IsBeyondAxis { get; init; }

    internal static ConvergenceException Because(FormattableString cause) =>
        new(cause.ToString(CultureInfo.InvariantCulture));
}
