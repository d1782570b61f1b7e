using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>Gives a table the headings and the spin that its user, or its shape, supplies.</summary>
internal static class Naming
{
    private const string Advice = "Name its columns with --columns, as in --columns spin,l,m,n,omega_re,omega_im.";

    private static readonly string[] Berti = ["spin", "omega_re", "omega_im", "A_re", "A_im"];

    /// <summary>The header to read a table by, given its first row.</summary>
    /// <exception cref="InputException">The table has no headings, and none can be supplied.</exception>
    public static Header Apply(RawRow first, TableDescription description, bool hasMode, ReadContext context)
    {
        Header header = first.Header;
        header = description.Columns is { } names && header.Source is null ? Rename(header, names)
            : header.IsNamed ? header
            : ByShape(first, hasMode || header.Labels.Any(label => label.Name is "l" or "mode"), context);

        Label[] spin = description.Spin is double a ? [new("spin", Invariant($"{a}"))] : [];
        return header with { Labels = [.. header.Labels, .. spin] };
    }

    private static Header Rename(Header header, IReadOnlyList<string> names)
    {
        if (names.Count != header.Headings.Count)
        {
            throw header.Place.Broken(
                Invariant($"--columns gives {names.Count} names, but the table has {header.Headings.Count} columns."));
        }

        var own = new Columns(header with { Headings = [.. header.Headings.Select(Once)], Labels = [] }, []);
        foreach (int column in own.Cells.Where(i => !own.MayDrop(i)))
        {
            if (Heading.Read(names[column]) is not { Role: Role.Label } renamed
                || renamed.Name.TrimEnd('1', '2') != own[column]!.Name.TrimEnd('1', '2'))
            {
                throw Columns.NeverIgnored(header, column);
            }
        }

        string[] headings = [.. names.Select(name => name is "" or "_" or "skip" ? "-" : name)];
        return header with { Headings = headings, IsNamed = true };

        // Only the first of each label is looked at, since the user may be renaming the others for that very reason.
        string Once(string heading, int column) => Heading.Read(heading) is { Role: Role.Label } label
            && !header.Headings.Take(column)
                .Any(earlier => Heading.Read(earlier) == label && earlier is not ("M" or "N" or "S"))
                ? heading
                : "";
    }

    private static Header ByShape(RawRow first, bool hasMode, ReadContext context)
    {
        Header header = first.Header with { IsNamed = true };
        int count = header.Headings.Count;
        bool isComplex = count is 2 or 3 && first.Cells.Count > 1
            && NumberText.TryParseComplex(first.Cells[1], out _, out PrintedNumber imaginary) && imaginary.Value != 0;
        if (!isComplex && count is not (3 or 5 or 9))
        {
            throw header.Place.Broken(
                "No header above this row names columns that we know. A table without one has the columns a, Re omega, "
                + Invariant($"Im omega and maybe Re A, Im A, but here are {count}. {Advice}"));
        }

        if (!hasMode)
        {
            throw header.Place.Broken(
                "The table has no header that we know, and the file's name is not like n1l2m2.dat. If it lists a, "
                + $"Re omega, Im omega, Re A, Im A, give its mode with --mode, as in --mode 2,2,0. If not: {Advice}");
        }

        if (count < 9)
        {
            return header with { Headings = isComplex ? ((string[])["spin", "omega", "A"])[..count] : Berti[..count] };
        }

        context.Omit(
            header.Place.Table, "Columns 6 and 7, an amplitude in Motohashi's own normalisation.", stopsPass: false);
        return header with
        {
            Headings = [.. Berti, "", "", "excitation_re", "excitation_im"],
            Source = "Motohashi's",
            Implied = Conventions.Units2M,
        };
    }
}
