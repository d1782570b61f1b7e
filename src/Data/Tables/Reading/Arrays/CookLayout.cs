using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// Cook's <c>KerrQNM_00.h5</c>: a matrix named <c>{l,m,n}</c> for each mode. A row holds a, ω, A, three numbers of the
/// solver's own, and then the mixing coefficients from the lowest l, with zeros where the expansion had ended.
/// </summary>
internal static class CookLayout
{
    private const int FirstCoefficient = 8;

    /// <summary>The rows, or null if the array is not in this layout.</summary>
    public static IEnumerable<RawRow>? Rows(StoredArray array, Header plain)
    {
        if (array is not { Name: ['{', .., '}'], IsPlain: true } || LabelText.Mode(array.Name) is not [_, int m, ..]
            || !(array.Width == 5 || (array.Width >= FirstCoefficient && array.Width % 2 == 0)))
        {
            return null;
        }

        int lowest = Math.Max(2, Math.Abs(m));
        string[] coefficients =
        [
            .. Enumerable.Range(0, Math.Max(0, (int)array.Width - FirstCoefficient))
                .Select(i => Invariant($"mixing_{lowest + (i / 2)}_{(i % 2 == 0 ? "re" : "im")}")),
        ];
        Header header = plain with
        {
            Headings = ["spin", "omega_re", "omega_im", "A_re", "A_im", .. coefficients],
            IsNamed = true,
            Source = "Cook's",
            Implied = Conventions.MixingPhase,
        };
        return ArrayTables.Numbered(
            header, array.Rows().Select(cells => (string[])[.. cells[..5], .. cells.Skip(FirstCoefficient)]));
    }
}
