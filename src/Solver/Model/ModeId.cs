using System.Globalization;

namespace QnmVerify.Solver;

/// <summary>
/// The label (l, m, n, sign) of a gravitational quasinormal mode. The overtone number n is fixed at a = 0 and
/// followed continuously in spin. The default is (2, 0, 0, +1).
/// </summary>
public readonly record struct ModeId
{
    /// <summary>The largest l that the solver accepts.</summary>
    public const int MaxL = 20;

    /// <summary>The largest n that the solver accepts.</summary>
    public const int MaxN = 7;

    // Stored so that the default value is a valid mode.
    private readonly int lAboveTwo;
    private readonly bool isNegative;

    /// <summary>Creates a label.</summary>
    /// <param name="l">The polar index, from 2 to <see cref="MaxL"/>.</param>
    /// <param name="m">The azimuthal index, from −l to l.</param>
    /// <param name="n">The overtone number, from 0 to <see cref="MaxN"/>.</param>
    /// <param name="sign">The sign of Re ω: 1 or −1.</param>
    /// <exception cref="OutsideDomainException">An index is out of its range.</exception>
    public ModeId(int l, int m, int n, int sign)
    {
        if (l is < 2 or > MaxL)
        {
            throw OutsideDomainException.Because($"A gravitational mode needs l from 2 to {MaxL}, but l is {l}.");
        }

        if (m < -l || m > l)
        {
            throw OutsideDomainException.Because($"A mode needs |m| <= l, but m is {m} and l is {l}.");
        }

        if (n is < 0 or > MaxN)
        {
            throw OutsideDomainException.Because($"The overtone number n must be from 0 to {MaxN}, but it is {n}.");
        }

        if (sign is not (1 or -1))
        {
            throw OutsideDomainException.Because($"The sign of a mode must be 1 or -1, but it is {sign}.");
        }

        (lAboveTwo, M, N, isNegative) = (l - 2, m, n, sign < 0);
    }

    /// <summary>Creates the label of a mode with Re ω &gt; 0.</summary>
    /// <inheritdoc cref="ModeId(int, int, int, int)"/>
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

    /// <summary>The mirror partner (l, −m, n, −sign), whose frequency is −conj ω.</summary>
    public ModeId Mirror => new(L, -M, N, -Sign);

    /// <summary>Reads <c>l,m,n</c>, <c>l,m,n,sign</c>, or three digits such as <c>220</c>.</summary>
    /// <param name="text">The label.</param>
    /// <exception cref="FormatException">The text has none of these forms.</exception>
    /// <exception cref="OutsideDomainException">An index is out of its range.</exception>
    public static ModeId Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string label = text.Trim().Replace('\u2212', '-');
        if (label.Length == 3 && char.IsAsciiDigit(label[0]) && char.IsAsciiDigit(label[1])
            && char.IsAsciiDigit(label[2]))
        {
            return new ModeId(label[0] - '0', label[1] - '0', label[2] - '0');
        }

        string[] fields = label.Split(',');
        int[] indices = [0, 0, 0, 1];
        bool valid = fields.Length is 3 or 4;
        for (int i = 0; valid && i < fields.Length; i++)
        {
            valid = int.TryParse(fields[i], NumberStyles.Integer, CultureInfo.InvariantCulture, out indices[i]);
        }

        return valid
            ? new ModeId(indices[0], indices[1], indices[2], indices[3])
            : throw new FormatException($"'{text}' is not a mode. Write l,m,n or l,m,n,sign, or 220 for short.");
    }

    /// <summary>Like <see cref="Parse"/>, but reports failure by its result.</summary>
    /// <param name="text">The label.</param>
    /// <param name="mode">The mode, if the text names one.</param>
    public static bool TryParse(string? text, out ModeId mode)
    {
        try
        {
            mode = Parse(text ?? "");
            return true;
        }
        catch (Exception refusal) when (refusal is FormatException or OutsideDomainException)
        {
            mode = default;
            return false;
        }
    }

    /// <summary>The label as <see cref="Parse"/> reads it: <c>2,2,0</c> or <c>2,-2,0,-1</c>.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{L},{M},{N}{(isNegative ? ",-1" : "")}");
}
