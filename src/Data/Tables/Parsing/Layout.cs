using System.Numerics;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Data.Tables;

/// <summary>The kind of table that a header announces, and how its cells become a row to judge.</summary>
internal sealed class Layout
{
    private readonly Columns columns;
    private readonly Survey survey;
    private readonly Func<RawRow, double, Subject> subject;
    private readonly (int Column, ColumnForm Form)? spin;

    /// <param name="columns">The table.</param>
    /// <param name="survey">How its columns were stored.</param>
    /// <param name="description">What the user says of it.</param>
    /// <param name="fallback">The mode from an option or from the file's name.</param>
    public Layout(Columns columns, Survey survey, TableDescription description, ModeLabel? fallback)
    {
        (this.columns, this.survey) = (columns, survey);
        bool hasParities = HasParities(columns);
        if (hasParities)
        {
            // There, mirror1 and mirror2 are flags.
            Claims = new ClaimColumns(columns, survey, [Quantity.Total]);
            (Kind, subject) = ("Schwarzschild ratios by parity, in the form of Bucciotti et al.", Parities());
        }
        else if (HasRatios(columns))
        {
            // The error of a ratio does not cover the child's frequency.
            Quantity[] parts =
                [Quantity.Direct, Quantity.Mirror1, Quantity.Mirror2, Quantity.MirrorSum, Quantity.Total];
            Claims = new ClaimColumns(columns, survey, parts, Quantity.Omega);
            (Kind, subject) = ("ratios", Ratios(description));
        }
        else
        {
            Claims = new ClaimColumns(
                columns, survey, [Quantity.Omega, Quantity.SeparationConstant], Quantity.Lambda, Quantity.DampingTime,
                Quantity.QualityFactor, Quantity.Excitation, Quantity.Mixing);
            var modes = new ModeColumns(columns, "", fallback);
            (Kind, subject) = (modes.IsConstant ? null : "modes", (row, a) => Mode(modes.Read(row, needsM: a != 0)));
        }

        if (Claims.IsEmpty || (HasRatios(columns) && !Claims.HasMain))
        {
            throw NoValues(columns);
        }

        int? at = hasParities
            ? columns.Take("spin")
            : columns.Require("spin", " For a table at one spin, pass --spin.");
        spin = at is int column ? (column, survey.Form(columns[column]!)) : null;
    }

    /// <summary>What the table holds, in words; or null if it is one mode.</summary>
    public string? Kind { get; }

    public ClaimColumns Claims { get; }

    public static bool HasRatios(Columns columns) => columns.Has("l1") || columns.Has("l2") || columns.Has("mode1");

    public static InputException NoValues(Columns columns) => columns.Header.Place.Broken(
        (HasRatios(columns)
            ? "There is no column of ratios. Name one direct, mirror1, mirror2 or total"
            : "There is no column of values. Name one omega or A")
        + ": alone, or with _re and _im, or with _abs and _phase. --columns gives other names to a table's columns.");

    public TableRow Parse(RawRow row)
    {
        double a = spin is (int at, _) ? row.Finite(at) / columns[at]!.Scale : 0;
        Subject labels = subject(row, a);
        (List<Claim> claims, string? missing) = Claims.Read(row);
        RequireUnitMass(row);
        return new TableRow(labels, a, claims)
        {
            Line = row.Place.Number,
            Table = row.Place.Table,
            Implied = row.Header.Implied,
            Missing = missing,
            SpinPrecision = spin is var (column, form)
                ? survey.OfSpin(row.Number(column), form, row.Header.Storage.ElementAtOrDefault(column), claims)
                : default,
        };
    }

    private static bool HasParities(Columns columns) => columns.Has("p1") && columns.Has("p2") && !columns.Has("m1");

    private static ModeSubject Mode((ModeLabel Mode, bool HasSign) read) => new(read.Mode) { HasSign = read.HasSign };

    private static int Bit(RawRow row, int column) =>
        row.Integer(column) is (0 or 1) and var bit ? bit : throw row.Not(column, "0 or 1");

    private static HarmonicBasis Basis(RawRow row, int column) => row.Text(column).ToUpperInvariant() switch
    {
        "SPHEROIDAL" => HarmonicBasis.Spheroidal,
        "SPHERICAL" => HarmonicBasis.Spherical,
        _ => throw row.Not(column, "spheroidal or spherical"),
    };

    private static Complex? Kappa(RawRow row, ValueColumns? columns) =>
        columns?.Read(row) is not var (kappa, _) ? null
        : Complex.IsFinite(kappa) ? kappa
        : throw row.Not((columns.Indices.First ?? columns.Indices.Second)!.Value, "a finite number");

    /// <summary>
    /// Beside hertz a column M is in solar masses. Otherwise it leaves the units of the values in doubt.
    /// </summary>
    private void RequireUnitMass(RawRow row)
    {
        if (columns.Mass is int mass && !columns.HasCells("frequency_hz") && row.Finite(mass) != 1)
        {
            throw row.Broken(mass, "The mass is not 1. Pass --ignore M if the values are in units of the mass, and "
                + "also --convention units-2m or units-2m-spin if they have 2M = 1.");
        }
    }

    private Func<RawRow, double, Subject> Ratios(TableDescription description)
    {
        (var first, var second) = (new ModeColumns(columns, "1"), new ModeColumns(columns, "2"));
        int l = columns.Require("l", " It is the child's l.");
        (int? m, int? basis) = (columns.Take("m"), columns.Take("basis"));
        ValueColumns? kappa1 = ValueColumns.Find(columns, survey, "kappa1").FirstOrDefault();
        ValueColumns? kappa2 = ValueColumns.Find(columns, survey, "kappa2").FirstOrDefault();
        return (row, _) =>
        {
            (ModeLabel one, ModeLabel two) = (first.Read(row).Mode, second.Read(row).Mode);
            return new RatioSubject(one, two, row.Integer(l), m is int column ? row.Integer(column) : one.M + two.M)
            {
                Basis = basis is int named ? Basis(row, named) : HarmonicBasis.Spheroidal,
                Kappa1 = Kappa(row, kappa1) ?? description.Kappa1,
                Kappa2 = Kappa(row, kappa2) ?? description.Kappa2,
            };
        };
    }

    /// <summary>The columns of Bucciotti et al.'s QuadraticRatio.csv.</summary>
    private Func<RawRow, double, Subject> Parities()
    {
        (Func<RawRow, ParityParent> first, Func<RawRow, ParityParent> second) = (Parent("1"), Parent("2"));
        (int l, int parity) = (columns.Require("l"), columns.Require("p"));
        return (row, a) => a == 0
            ? new ParitySubject(first(row), second(row), row.Integer(l), Bit(row, parity))
            : throw row.Place.Broken("Ratios by parity exist only at zero spin.");

        Func<RawRow, ParityParent> Parent(string index)
        {
            int[] at = [.. "lnp".Select(name => columns.Require(name + index))];
            int mirror = columns.Take(Role.Value, "mirror" + index, Part.Whole) ?? columns.Require("mirror" + index);
            return row => new ParityParent(
                row.Integer(at[0]), row.Integer(at[1]), Bit(row, at[2]), 1 - (2 * Bit(row, mirror)));
        }
    }
}
