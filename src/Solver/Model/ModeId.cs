using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace QnmVerify.Solver;

/// <summary>
/// The label (l, m, n, sign) of a quasinormal mode, and the spin weight of its field. The overtone number n is fixed
/// at a = 0 and followed continuously in spin. The default is the gravitational mode (2, 0, 0, +1).
/// </summary>
public readonly partial record struct ModeId
{
    /// <summary>The largest l that the solver accepts.</summary>
    public const int MaxL = 20;

    /// <summary>The largest n of a parent in a <see cref="Channel"/>.</summary>
    public const int MaxN = 7;

    /// <summary>The largest n that the solver accepts.</summary>
    public const int MaxOvertone = 20;

    private const int Gravitational = -2;

    // Stored so that the default value is a valid mode.
    private readonly int lAboveTwo;
    private readonly sbyte weightAboveGravitational;
    private readonly bool isNegative;
    private readonly bool isSecondBranch;

    /// <summary>Creates a label.</summary>
    /// <param name="l">The polar index, from |s| to <see cref="MaxL"/>.</param>
    /// <param name="m">The azimuthal index, from −l to l.</param>
    /// <param name="n">The overtone number, from 0 to <see cref="MaxOvertone"/>.</param>
    /// <param name="sign">The sign of Re ω: 1 or −1.</param>
    /// <param name="spinWeight">s: 0 for a scalar field, ±1 for an electromagnetic one, ±2 for gravity.</param>
    /// <param name="branch">0, or 1 for the second sequence of l = 2, n = 8. See <see cref="Branch"/>.</param>
    /// <exception cref="OutsideDomainException">An index is out of its range.</exception>
    public ModeId(int l, int m, int n, int sign, int spinWeight, int branch)
    {
        if (Refusal(l, m, n, sign, spinWeight, branch) is { } cause)
        {
            throw OutsideDomainException.Because(cause);
        }

        (lAboveTwo, M, N, isNegative) = (l - 2, m, n, sign < 0);
        (weightAboveGravitational, isSecondBranch) = ((sbyte)(spinWeight - Gravitational), branch == 1);
    }

    /// <summary>Creates the label of a mode of any field.</summary>
    /// <inheritdoc cref="ModeId(int, int, int, int, int, int)"/>
    public ModeId(int l, int m, int n, int sign, int spinWeight)
        : this(l, m, n, sign, spinWeight, 0)
    {
    }

    /// <summary>Creates the label of a gravitational mode, with s = −2.</summary>
    /// <inheritdoc cref="ModeId(int, int, int, int, int, int)"/>
    public ModeId(int l, int m, int n, int sign)
        : this(l, m, n, sign, Gravitational, 0)
    {
    }

    /// <summary>Creates the label of a gravitational mode with Re ω &gt; 0.</summary>
    /// <inheritdoc cref="ModeId(int, int, int, int, int, int)"/>
    public ModeId(int l, int m, int n)
        : this(l, m, n, 1)
    {
    }

    /// <summary>The polar index.</summary>
    public int L => lAboveTwo + 2;

    /// <summary>The azimuthal index.</summary>
    public int M { get; }

    /// <summary>The overtone number, counted from 0.</summary>
    public int N { get; }

    /// <summary>The sign of Re ω.</summary>
    public int Sign => isNegative ? -1 : 1;

    /// <summary>The spin weight s of the field. s and −s have the same frequencies.</summary>
    public int SpinWeight => weightAboveGravitational + Gravitational;

    /// <summary>
    /// 0, or 1 for Cook and Zalutskiy's 8₁: the more damped of the two co-rotating gravitational sequences that
    /// have l = 2 and n = 8. It is written <c>2,2,8_1</c>.
    /// </summary>
    public int Branch => isSecondBranch ? 1 : 0;

    /// <summary>The mirror partner (l, −m, n, −sign), whose frequency is −conj ω.</summary>
    public ModeId Mirror => new(L, -M, N, -Sign, SpinWeight, Branch);

    /// <summary>Whether this is the overtone that is the algebraically special frequency −2i at a = 0.</summary>
    internal bool IsSpecialOvertone => IsSpecial(L, N, SpinWeight);

    /// <summary>Like the constructor, but reports failure by its result.</summary>
    /// <param name="l">The polar index.</param>
    /// <param name="m">The azimuthal index.</param>
    /// <param name="n">The overtone number.</param>
    /// <param name="sign">The sign of Re ω.</param>
    /// <param name="spinWeight">The spin weight.</param>
    /// <param name="branch">The branch.</param>
    /// <param name="mode">The mode, if the indices name one.</param>
    /// <param name="refusal">Otherwise the reason, in a sentence fit to show to a user.</param>
    public static bool TryCreate(
        int l, int m, int n, int sign, int spinWeight, int branch,
        out ModeId mode, [NotNullWhen(false)] out string? refusal)
    {
        refusal = Refusal(l, m, n, sign, spinWeight, branch)?.ToString(CultureInfo.InvariantCulture);
        mode = refusal is null ? new ModeId(l, m, n, sign, spinWeight, branch) : default;
        return refusal is null;
    }

    /// <summary>The same indices for another field.</summary>
    /// <param name="spinWeight">The spin weight s.</param>
    /// <exception cref="OutsideDomainException">That field has no such mode.</exception>
    public ModeId WithSpinWeight(int spinWeight) => new(L, M, N, Sign, spinWeight, Branch);

    private static bool IsSpecial(int l, int n, int s) => l == 2 && n == 8 && s is 2 or -2;

    private static FormattableString? Refusal(int l, int m, int n, int sign, int s, int branch)
    {
        if (s is < -2 or > 2)
        {
            return $"The spin weight must be 0, 1, -1, 2 or -2, but it is {s}.";
        }

        if (l < Math.Abs(s) || l > MaxL)
        {
            string field = s == 0 ? "A scalar" : s is 1 or -1 ? "An electromagnetic" : "A gravitational";
            return $"{field} mode needs l from {Math.Abs(s)} to {MaxL}, but l is {l}.";
        }

        if (m < -l || m > l)
        {
            return $"A mode needs |m| <= l, but m is {m} and l is {l}.";
        }

        if (n is < 0 or > MaxOvertone)
        {
            return $"The overtone number n must be from 0 to {MaxOvertone}, but it is {n}.";
        }

        if (sign is not (1 or -1))
        {
            return $"The sign of a mode must be 1 or -1, but it is {sign}.";
        }

        if (branch != 0 && !(branch == 1 && IsSpecial(l, n, s)))
        {
            return $"There is no overtone {n}_{branch} here: only gravitational modes with l = 2 have an 8_1.";
        }

        return null;
    }
}
