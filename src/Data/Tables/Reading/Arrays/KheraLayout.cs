using System.Globalization;
using System.Text.RegularExpressions;
using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// Khera, Ma and Yang's <c>quadratic_2201_2201.h5</c> (arXiv:2410.14529). A group such as <c>+-/…/spherical</c> holds
/// the spins and a matrix with a column for each child l. A minus stands for that parent's mirror partner, whose
/// frequency the child takes, and which then drives it through the partner's mirror part.
/// </summary>
internal static partial class KheraLayout
{
    private const string Source = "Khera, Ma and Yang's";

    [GeneratedRegex(@"quadratic(?:_(?<index>[0-9])(?<index>-?[0-9])(?<index>[0-9])(?<index>-?1)){2}")]
    private static partial Regex FileName { get; }

    /// <summary>The rows, or null if the group is not in this layout.</summary>
    public static IEnumerable<RawRow>? Rows(ArrayGroup group, ReadContext context)
    {
        if (group.Path?.Split('/') is not [[('+' or '-') and var one, ('+' or '-') and var two], .., var basis]
            || group.Find("Ratio") is not { IsPlain: true } ratios || group.Find("a") is not { Width: 1 } spins
            || spins.Length != ratios.Length)
        {
            return null;
        }

        ModeLabel[] parents = Parents(group, context.FileName);
        List<IEnumerable<RawRow>> tables = [];
        foreach (StoredArray array in group.Arrays.Except([ratios, spins]))
        {
            if (array is { Name: "ω1" or "ω2", IsReadable: true, IsPlain: true, Width: 1 }
                && array.Length == spins.Length)
            {
                tables.Add(Frequencies(group, spins, array, parents[array.Name[1] - '1']));
                continue;
            }

            bool isHorizon = array.Name.EndsWith("_H", StringComparison.Ordinal);
            context.Omit(
                group.Path,
                isHorizon ? "The amplitudes at the horizon (Ratio_H, Ah1_H, Ah2_H), which we do not compute."
                    : $"The array '{group.PathOf(Place.Excerpt(array.Name))}'.",
                stopsPass: !isHorizon);
        }

        (ModeLabel first, ModeLabel second) =
            (one == '+' ? parents[0] : parents[0].Partner, two == '+' ? parents[1] : parents[1].Partner);
        string? unjudged = first == second.Partner ? "have zero frequency, Re omega = 0, and so no ratio"
            : one == '-' && two == '-' ? "mirror both parents: that part vanishes, and we do not compute it"
            : one != two && int.IsOddInteger((one == '-' ? first : second).L)
                ? "mirror a parent of odd l, whose sign in this layout we do not know"
                : null;
        if (unjudged is not null)
        {
            context.Omit(group.Path, $"The ratios under {one}{two}, which {unjudged}.", stopsPass: false);
        }
        else
        {
            string part = one == two ? "direct" : first == second ? "mirror_sum" : one == '-' ? "mirror1" : "mirror2";
            Header header = Table(group.Path, ["spin", "l", part], ratios) with
            {
                Labels = [new("mode1", first.ToString()), new("mode2", second.ToString()), new("basis", basis)],
            };
            tables.Insert(0, Children(header, spins, ratios, Math.Max(2, Math.Abs(first.M + second.M)), context));
        }

        return tables.SelectMany(rows => rows);
    }

    private static Header Table(string? path, string[] headings, StoredArray values) =>
        ArrayTables.HeaderOf(path, headings.Select(name => (name, values.Fields[0].Storage))) with { Source = Source };

    private static IEnumerable<RawRow> Filled(Header header, StoredArray spins, StoredArray values) => ArrayTables
        .Numbered(header, StoredArray.Join([spins.Rows(), values.Rows()]))
        .Where(row => row.Cells.Any(cell => cell.Length > 0));

    private static IEnumerable<RawRow> Frequencies(
        ArrayGroup group, StoredArray spins, StoredArray values, ModeLabel mode) => Filled(
        Table(group.PathOf(values.Name), ["spin", "omega"], values) with { Labels = [new("mode", mode.ToString())] },
        spins,
        values);

    private static IEnumerable<RawRow> Children(
        Header header, StoredArray spins, StoredArray ratios, int lowest, ReadContext context)
    {
        long count = 0;
        foreach (RawRow row in Filled(header, spins, ratios))
        {
            count++;
            for (int i = 1; i < row.Cells.Count; i++)
            {
                yield return row with { Cells = [row.Cells[0], Invariant($"{lowest + i - 1}"), row.Cells[i]] };
            }
        }

        if (count < spins.Length)
        {
            context.Omit(header.Place.Table, "Rows that were never filled in, and have no spin.", stopsPass: false);
        }
    }

    private static ModeLabel[] Parents(ArrayGroup group, string fileName)
    {
        int[] named =
            [.. FileName.Match(fileName).Groups["index"].Captures.Select(index => LabelText.Whole(index.Value))];
        return [Parent(1), Parent(2)];

        ModeLabel Parent(int number)
        {
            string name = "mode" + number.ToString(CultureInfo.InvariantCulture);
            return LabelText.Mode(Array.Find(group.Attributes, one => one.Name == name).Text ?? "")
                is [int l, int m, int n, int sign, ..] ? new ModeLabel(l, m, n, sign)
                : named.Skip(4 * (number - 1)).ToArray() is [int nl, int nm, int nn, int nsign, ..]
                    ? new ModeLabel(nl, nm, nn, nsign)
                    : throw new InputException(
                        $"'{group.Path}' has no attribute {name}, "
                        + "and the file's name is not like quadratic_2201_2201.h5.");
        }
    }
}
