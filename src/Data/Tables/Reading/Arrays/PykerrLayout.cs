using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>
/// pykerr's <c>l2.hdf</c>: one list of spins in whole units of 1e-4, and a group such as <c>220</c> for each mode. For
/// m = 0 and a negative spin it gives the mirror mode.
/// </summary>
internal static class PykerrLayout
{
    /// <summary>The rows, or null if the file is not in this layout.</summary>
    public static IEnumerable<RawRow>? Rows(ArrayGroup root, ReadContext context) =>
        root is { Arrays: [{ Name: "spin", Fields: [{ Kind: FieldKind.Signed, Size: 2 or 4 or 8 }], Width: 1 } spin] }
        && root.Groups.Length > 0 && root.Groups.All(group => IsMode(group, spin))
            ? root.Groups.SelectMany(group => Mode(group, spin, context))
            : null;

    private static bool IsMode(ArrayGroup group, StoredArray spin) =>
        group is { Name.Length: 3, Groups: [] } && LabelText.Mode(group.Name) is not null
        && group.Find("omega") is not null
        && group.Arrays.All(one => one is { IsReadable: true, IsPlain: true, Width: 1 } && one.Length == spin.Length);

    private static IEnumerable<RawRow> Mode(ArrayGroup group, StoredArray spin, ReadContext context)
    {
        StoredArray[] values = [.. group.Arrays.Where(one => one.Name is not ("s2norm" or "s2nmnorm"))];
        if (values.Length < group.Arrays.Length)
        {
            context.Omit(group.Path, "s2norm and s2nmnorm, which normalise pykerr's own harmonics.", stopsPass: false);
        }

        Header header = ArrayTables.HeaderOf(
            group.Path, values.Prepend(spin).Select(one => (one.Name, one.Fields[0].Storage)));
        return ArrayTables.Numbered(
            header with
            {
                Labels = [.. group.Attributes, .. LabelText.InName(group.Name)],
                Source = "pykerr's",
                Implied = Conventions.MirrorModes,
            },
            StoredArray.Join(
                values.Select(one => one.Rows()).Prepend(spin.Rows().Select(cells => (string[])[cells[0] + "e-4"]))));
    }
}
