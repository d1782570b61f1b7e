using System.Numerics;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Data.Tables;

/// <summary>What the user, or the file's name, says that the table itself does not.</summary>
internal sealed record TableHints(ModeLabel? Mode = null, Complex? Kappa1 = null, Complex? Kappa2 = null);

/// <summary>The kind of table that a header announces, and how its cells become a row to judge.</summary>
/// <param name="Kind">What the table holds, in words.</param>
/// <param name="Parse">Reads one row.</param>
internal sealed record Layout(string Kind, Func<RawRow, TableRow> Parse)
{
    public static Layout Of(Header header, TableHints hints) =>
        header.Has("p1") && header.Has("p2") && !header.Has("m1") ? Parities(header)
        : header.Has("l1") || header.Has("l2") || header.Has("mode1") ? Ratios(header, hints)
        : Modes(header, hints);

    private static Layout Modes(Header header, TableHints hints)
    {
        bool isHinted = hints.Mode is not null && !header.Has("l") && !header.Has("mode");
        Func<RawRow, ModeLabel> mode = isHinted
            ? _ => hints.Mode!.Value
            : ModeColumns(header, "", " Modes need l, m and n, or --mode; ratios need l1, m1, n1, l2, m2, n2 and l.");
        int spin = header.Require("spin");
        var claims = new ClaimColumns(header, Quantity.Omega, Quantity.SeparationConstant);
        return new Layout(
            isHinted ? $"the mode {hints.Mode}" : "modes",
            row => new TableRow(new ModeSubject(mode(row)), row.Finite(spin), claims.Read(row)));
    }

    private static Layout Ratios(Header header, TableHints hints)
    {
        Func<RawRow, ModeLabel> first = ModeColumns(header, "1");
        Func<RawRow, ModeLabel> second = ModeColumns(header, "2");
        (int spin, int l) = (header.Require("spin"), header.Require("l", " It is the child's l."));
        (int? m, int? basis) = (header.Find("m"), header.Find("basis"));
        ComplexColumns? kappa1 = ComplexColumns.Find(header, "kappa1").FirstOrDefault();
        ComplexColumns? kappa2 = ComplexColumns.Find(header, "kappa2").FirstOrDefault();
        var claims = new ClaimColumns(
            header, Quantity.Direct, Quantity.Mirror1, Quantity.Mirror2, Quantity.Total, Quantity.Omega);
        return new Layout("ratios", row =>
        {
            (ModeLabel one, ModeLabel two) = (first(row), second(row));
            var subject = new RatioSubject(
                one, two, row.Integer(l), m is int column ? row.Integer(column) : one.M + two.M)
            {
                Basis = basis is int named ? Basis(row, named) : HarmonicBasis.Spheroidal,
                Kappa1 = Kappa(row, kappa1) ?? hints.Kappa1 ?? 1,
                Kappa2 = Kappa(row, kappa2) ?? hints.Kappa2 ?? 1,
            };
            return new TableRow(subject, row.Finite(spin), claims.Read(row));
        });
    }

    /// <summary>The columns of Bucciotti et al.'s QuadraticRatio.csv, where mirror1 and mirror2 are flags.</summary>
    private static Layout Parities(Header header)
    {
        (Func<RawRow, ParityParent> first, Func<RawRow, ParityParent> second) = (Parent("1"), Parent("2"));
        (int l, int parity) = (header.Require("l"), header.Require("p"));
        var claims = new ClaimColumns(header, Quantity.Total);
        return new Layout(
            "Schwarzschild ratios by parity, in the form of Bucciotti et al.",
            row => new TableRow(
                new ParitySubject(first(row), second(row), row.Integer(l), Bit(row, parity)), 0, claims.Read(row)));

        Func<RawRow, ParityParent> Parent(string index)
        {
            int[] columns = [.. "l n p mirror".Split(' ').Select(name => header.Require(name + index))];
            return row => new ParityParent(
                row.Integer(columns[0]), row.Integer(columns[1]), Bit(row, columns[2]), 1 - (2 * Bit(row, columns[3])));
        }
    }

    private static Func<RawRow, ModeLabel> ModeColumns(Header header, string index, string hint = "")
    {
        if (!header.Has("l" + index) && header.Find("mode" + index) is int whole)
        {
            return row => ModeId.TryParse(row.Text(whole).Trim('(', ')'), out ModeId mode)
                ? ModeLabel.Of(mode)
                : throw row.Not(whole, "a mode such as 220 or 2,-2,0");
        }

        int[] columns = [.. "lmn".Select(name => header.Require(name + index, hint))];
        int? sign = header.Find("sign" + index);
        return row => new ModeLabel(
            row.Integer(columns[0]),
            row.Integer(columns[1]),
            row.Integer(columns[2]),
            sign is int column ? Sign(row, column) : 1);
    }

    private static int Sign(RawRow row, int column) => row.Text(column) switch
    {
        "+" => 1,
        "-" or "\u2212" => -1,
        _ => row.Integer(column) is (1 or -1) and var sign ? sign : throw row.Not(column, "1 or -1"),
    };

    private static int Bit(RawRow row, int column) =>
        row.Integer(column) is (0 or 1) and var bit ? bit : throw row.Not(column, "0 or 1");

    private static HarmonicBasis Basis(RawRow row, int column) => row.Text(column).ToUpperInvariant() switch
    {
        "SPHEROIDAL" => HarmonicBasis.Spheroidal,
        "SPHERICAL" => HarmonicBasis.Spherical,
        _ => throw row.Not(column, "spheroidal or spherical"),
    };

    private static Complex? Kappa(RawRow row, ComplexColumns? columns) =>
        columns?.Read(row) is not var (kappa, _) ? null
        : Complex.IsFinite(kappa) ? kappa
        : throw columns.Not(row, "a finite number");
}
