using System.Globalization;

namespace QnmVerify.Solver;

// The label as text: l,m,n[_branch][,sign][,s=S], or three digits.
public readonly partial record struct ModeId
{
    /// <summary>
    /// Reads <c>l,m,n</c>, <c>l,m,n,sign</c>, or three digits such as <c>220</c>. The overtone may be <c>8_1</c>.
    /// The spin weight is −2, unless a last field such as <c>,s=0</c> gives another.
    /// </summary>
    /// <param name="text">The label.</param>
    /// <exception cref="FormatException">The text has none of these forms.</exception>
    /// <exception cref="OutsideDomainException">An index is out of its range.</exception>
    public static ModeId Parse(string text) => ParseWithSpinWeight(text, Gravitational);

    /// <summary>Like <see cref="Parse"/>, with another spin weight for a label that names none.</summary>
    /// <param name="text">The label.</param>
    /// <param name="spinWeight">The spin weight.</param>
    /// <exception cref="FormatException">The text is not a label.</exception>
    /// <exception cref="OutsideDomainException">An index is out of its range.</exception>
    public static ModeId ParseWithSpinWeight(string text, int spinWeight)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(text, spinWeight) is [int l, int m, int n, int sign, int s, int branch]
            ? new ModeId(l, m, n, sign, s, branch)
            : throw new FormatException($"'{text}' is not a mode. Write l,m,n or l,m,n,sign, or 220 for short.");
    }

    /// <summary>Like <see cref="Parse"/>, but reports failure by its result.</summary>
    /// <param name="text">The label.</param>
    /// <param name="mode">The mode, if the text names one.</param>
    public static bool TryParse(string? text, out ModeId mode) => TryParseWithSpinWeight(text, Gravitational, out mode);

    /// <summary>Like <see cref="ParseWithSpinWeight"/>, but reports failure by its result.</summary>
    /// <param name="text">The label.</param>
    /// <param name="spinWeight">The spin weight, for a label that names none.</param>
    /// <param name="mode">The mode, if the text names one.</param>
    public static bool TryParseWithSpinWeight(string? text, int spinWeight, out ModeId mode)
    {
        mode = default;
        return Read(text ?? "", spinWeight) is [int l, int m, int n, int sign, int s, int branch]
            && TryCreate(l, m, n, sign, s, branch, out mode, out _);
    }

    /// <summary>
    /// The label as <see cref="Parse"/> reads it: <c>2,2,0</c>, <c>2,-2,0,-1</c>, <c>2,2,8_1</c> or <c>1,1,0,s=-1</c>.
    /// </summary>
    public override string ToString()
    {
        string branch = isSecondBranch ? "_1" : "", sign = isNegative ? ",-1" : "";
        string label = string.Create(CultureInfo.InvariantCulture, $"{L},{M},{N}{branch}{sign}");
        return SpinWeight == Gravitational
            ? label
            : string.Create(CultureInfo.InvariantCulture, $"{label},s={SpinWeight}");
    }

    /// <summary>The constructor's six arguments, or null if the text is not a label.</summary>
    private static int[]? Read(string text, int spinWeight)
    {
        int[] indices = [0, 0, 0, 1, spinWeight, 0];
        string[] fields = text.Replace('\u2212', '-').Split(',', StringSplitOptions.TrimEntries);
        bool valid = true;
        if (fields[^1].StartsWith("s=", StringComparison.Ordinal))
        {
            valid = TryRead(fields[^1][2..], out indices[4]);
            fields = fields[..^1];
        }

        if (fields is [{ Length: >= 3 } digits] && (digits.Length == 3 || digits[3] == '_'))
        {
            fields = [digits[..1], digits[1..2], digits[2..]];
            valid &= char.IsAsciiDigit(digits[2]);
        }

        if (fields.Length is not (3 or 4))
        {
            return null;
        }

        if (fields[2].Split('_') is [string overtone, string branch])
        {
            fields[2] = overtone;
            valid &= branch.Length == 1 && TryRead(branch, out indices[5]);
        }

        for (int i = 0; i < fields.Length; i++)
        {
            valid &= TryRead(fields[i], out indices[i]);
        }

        return valid ? indices : null;

        static bool TryRead(string field, out int index) =>
            int.TryParse(field, NumberStyles.Integer, CultureInfo.InvariantCulture, out index);
    }
}
