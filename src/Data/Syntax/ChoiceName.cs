using QnmVerify.Solver;

namespace QnmVerify.Data.Syntax;

/// <summary>How a member of an enum is written in arguments and in files.</summary>
internal static class ChoiceName
{
    // Two members share the default method's value, and the runtime may name either.
    public static string Of(Enum choice) =>
        choice is RatioMethod.Green ? "green" : choice.ToString().ToLowerInvariant();

    /// <exception cref="InputException">The text names no member.</exception>
    public static TEnum Parse<TEnum>(string name, string what)
        where TEnum : struct, Enum => TryParse(name, out TEnum choice)
        ? choice
        : throw new InputException(
            $"{what} must be one of {string.Join(", ", Enum.GetNames<TEnum>()).ToLowerInvariant()}, not '{name}'.");

    /// <summary>Reads a member's name in any letter case, and never a number.</summary>
    public static bool TryParse<TEnum>(string? name, out TEnum choice)
        where TEnum : struct, Enum =>
        Enum.TryParse(name, ignoreCase: true, out choice) && char.IsAsciiLetter(name[0])
        && name.All(char.IsAsciiLetterOrDigit);
}
