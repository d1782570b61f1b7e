using System.Numerics;
using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>A row of ratios as <see cref="RatioLayout"/> wrote it, with the options that its columns record.</summary>
internal sealed record StoredRow(RatioRow Row, HarmonicBasis Basis, Complex Kappa1, Complex Kappa2)
{
    /// <param name="column">The number in a column, by its name in CSV, or null if there is no such column.</param>
    /// <param name="basis">The text in the column <c>basis</c>.</param>
    /// <exception cref="FormatException">A column is missing, or holds what no catalogue does.</exception>
    public static StoredRow Read(Func<string, double?> column, string? basis)
    {
        double Real(string name) => column(name) is { } value && double.IsFinite(value)
            ? value
            : throw new FormatException($"it has no number for {name}");
        int Integer(string name) => Real(name) is var value && value == (int)value
            ? (int)value
            : throw new FormatException($"its {name} is not a whole number");
        Complex Pair(string name) => new(Real(name + "_re"), Real(name + "_im"));
        ModeId Parent(int i) => new(Integer($"l{i}"), Integer($"m{i}"), Integer($"n{i}"), Integer($"sign{i}"));

        var row = new RatioRow(
            new Channel(Parent(1), Parent(2), Integer("l")),
            new Spin(Real("spin")),
            Pair("omega"),
            new Parts(Pair("direct"), Pair("mirror1"), Pair("mirror2")),
            Pair("total"),
            Real("error"),
            IsConverged: false);
        bool hasKappa = column("kappa1_re") is not null;
        return row.Channel.M == Integer("m") && Syntax.ChoiceName.TryParse(basis, out HarmonicBasis known)
            ? new StoredRow(row, known, hasKappa ? Pair("kappa1") : 1, hasKappa ? Pair("kappa2") : 1)
            : throw new FormatException($"the row of {row.Label} has a wrong m or basis");
    }

    /// <summary>The options, with the basis and κ of this row.</summary>
    public RatioOptions Apply(RatioOptions options) =>
        options with { Basis = Basis, Kappa1 = Kappa1, Kappa2 = Kappa2 };

    public bool Fits(RatioOptions options) =>
        (Basis, Kappa1, Kappa2) == (options.Basis, options.Kappa1, options.Kappa2);

    /// <summary>The row, judged against a tolerance as the solver judges it.</summary>
    public RatioRow Within(double tolerance) =>
        Row with { IsConverged = Row.Error <= tolerance * Math.Max(1, Row.Total.Magnitude - Row.Error) };
}
