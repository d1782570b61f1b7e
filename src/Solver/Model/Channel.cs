using System.Globalization;

namespace QnmVerify.Solver;

/// <summary>
/// Two parent modes and the harmonic (l, m) of the quadratic child that they drive. The parents are gravitational,
/// with s = −2, and have n up to <see cref="ModeId.MaxN"/>.
/// </summary>
public readonly record struct Channel
{
    /// <summary>The largest child l that the solver accepts.</summary>
    public const int MaxChildL = 60;

    // Stored so that the default value is a valid channel.
    private readonly int lAboveTwo;

    /// <summary>Creates the channel with the lowest child, l = max(2, |m|).</summary>
    /// <param name="first">Parent 1.</param>
    /// <param name="second">Parent 2.</param>
    /// <exception cref="OutsideDomainException">A mode cannot be a parent.</exception>
    public Channel(ModeId first, ModeId second)
        : this(first, second, LowestChildL(first, second))
    {
    }

    /// <summary>Creates a channel.</summary>
    /// <param name="first">Parent 1.</param>
    /// <param name="second">Parent 2.</param>
    /// <param name="childL">The child's l, from max(2, |m|) to <see cref="MaxChildL"/>.</param>
    /// <exception cref="OutsideDomainException">A mode cannot be a parent, or l is out of that range.</exception>
    public Channel(ModeId first, ModeId second, int childL)
    {
        RequireParent(first);
        RequireParent(second);
        int lowest = LowestChildL(first, second);
        if (childL < lowest)
        {
            throw OutsideDomainException.Because(
                $"The child has m = {first.M + second.M}, so its l must be at least {lowest}, but it is {childL}.");
        }

        if (childL > MaxChildL)
        {
            throw OutsideDomainException.Because($"The child's l must be at most {MaxChildL}, but it is {childL}.");
        }

        (First, Second, lAboveTwo) = (first, second, childL - 2);
    }

    /// <summary>Parent 1.</summary>
    public ModeId First { get; }

    /// <summary>Parent 2.</summary>
    public ModeId Second { get; }

    /// <summary>The child's polar index.</summary>
    public int L => lAboveTwo + 2;

    /// <summary>The child's azimuthal index, m₁ + m₂.</summary>
    public int M => First.M + Second.M;

    /// <summary>Whether one mode couples to itself, which halves the source.</summary>
    public bool HasIdenticalParents => First == Second;

    /// <summary>The channel as, for example, <c>(2,2,0) x (2,2,0) -> (4,4)</c>.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"({First}) x ({Second}) -> ({L},{M})");

    private static void RequireParent(ModeId mode)
    {
        if (mode.SpinWeight != -2)
        {
            throw OutsideDomainException.Because(
                $"A ratio needs gravitational parents, labelled with s = -2, but one of them is {mode}.");
        }

        if (mode.N > ModeId.MaxN)
        {
            throw OutsideDomainException.Because(
                $"The overtone number n of a ratio's parent must be from 0 to {ModeId.MaxN}, but it is {mode.N}.");
        }
    }

    private static int LowestChildL(ModeId first, ModeId second) => Math.Max(2, Math.Abs(first.M + second.M));
}
