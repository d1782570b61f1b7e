using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// Where each index of a mode comes from: its own column, a cell with the whole mode, a label of the table, and only
/// then an option or the file's name.
/// </summary>
internal sealed class ModeColumns
{
    private const int M = 1;
    private const int N = 2;
    private const int Sign = 3;
    private const int Branch = 5;

    private readonly Columns columns;
    private readonly int?[] own;
    private readonly int? whole;
    private readonly ModeLabel? fallback;
    private readonly string suffix;

    /// <param name="columns">The table.</param>
    /// <param name="suffix">1 or 2 for a parent, and else nothing.</param>
    /// <param name="fallback">The mode from an option or from the file's name.</param>
    public ModeColumns(Columns columns, string suffix, ModeLabel? fallback = null)
    {
        (this.columns, this.suffix, this.fallback) = (columns, suffix, fallback);
        own = [.. LabelText.Indices.Select(name => columns.Take(name == "s" ? name : name + suffix))];
        whole = columns.Take("mode" + suffix);
        foreach (int index in ((int[])[0, N]).Where(index => own[index] is null && whole is null && fallback is null))
        {
            throw Missing(columns.Header.Place, index);
        }
    }

    /// <summary>Whether the mode is the same in every row.</summary>
    public bool IsConstant => own.Append(whole).All(column => column is not int at || columns.IsLabel(at));

    /// <summary>The mode, and whether the file gives the sign of its frequency.</summary>
    /// <param name="row">The row.</param>
    /// <param name="needsM">False at zero spin, where m plays no part.</param>
    public (ModeLabel Mode, bool HasSign) Read(RawRow row, bool needsM = true)
    {
        int?[] indices = new int?[own.Length];
        int?[]? cell = whole is not int at ? null
            : LabelText.Mode(row.Text(at))
            ?? (own[0] is null ? throw row.Not(at, "a mode such as 220 or 2,-2,0") : null);
        for (int i = 0; i < own.Length; i++)
        {
            indices[i] = own[i] is int column ? Index(row, column, i, indices) ?? indices[i] : indices[i];
            if (cell?[i] is not int stated || stated == indices[i])
            {
                continue;
            }

            // A column outranks a label of the whole table. Two columns must agree.
            if (indices[i] is null || (columns.IsLabel(own[i] ?? -1) && !columns.IsLabel(whole!.Value)))
            {
                indices[i] = stated;
            }
            else if (!columns.IsLabel(whole!.Value))
            {
                throw row.Broken(whole.Value, Invariant($"The row also gives {LabelText.Indices[i]} as {indices[i]}."));
            }
        }

        // A title may repeat the n of the file's name, and then counts as the name does.
        bool takesN = indices[N] is null
            || (fallback is { IsLowered: true } named && indices[N] == named.N + 1 && columns.IsLabel(own[N] ?? -1));
        var mode = new ModeLabel(
            indices[0] ?? fallback?.L ?? throw Missing(row.Place, 0),
            indices[M] ?? fallback?.M ?? (needsM ? throw Missing(row.Place, M) : 0),
            (takesN ? fallback?.N : indices[N]) ?? throw Missing(row.Place, N),
            indices[Sign] ?? fallback?.Sign ?? 1,
            indices[4] ?? fallback?.S ?? -2,
            indices[Branch] ?? (takesN ? fallback?.Branch : null) ?? 0)
        {
            IsLowered = takesN && fallback?.IsLowered == true,
        };
        return (mode, indices[Sign] is not null || mode.Sign < 0);
    }

    private static int? Index(RawRow row, int column, int index, int?[] indices)
    {
        switch (index, row.Text(column))
        {
            case (Sign, "+"):
                return 1;
            case (Sign, "-" or "\u2212"):
                return -1;
            case (Sign, _):
                return row.Integer(column) is (1 or -1) and var sign ? sign : throw row.Not(column, "1 or -1");
            case (N, ['8', '_', '0' or '1'] and var text):
                indices[Branch] = text[2] - '0';
                return 8;
            case (Branch, ""):
                return null;
            default:
                return row.Integer(column);
        }
    }

    private InputException Missing(Place place, int index) => place.Broken(
        $"There is no column '{LabelText.Indices[index]}{suffix}'. Modes need l, m and n, or --mode; "
        + "ratios need l1, m1, n1, l2, m2, n2 and l.");
}
