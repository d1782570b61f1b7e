using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>The columns that hold a table's values and their errors.</summary>
internal sealed class ClaimColumns
{
    private readonly (Claim Kind, ValueColumns Columns, ErrorColumn[] Errors)[] values;
    private readonly (ValueColumns Frequency, ValueColumns Time)? physical;
    private readonly string? absent;

    /// <param name="columns">The table.</param>
    /// <param name="survey">How its columns were stored.</param>
    /// <param name="main">The values that a bare <c>error</c> covers.</param>
    /// <param name="others">The other values that such a table may have.</param>
    public ClaimColumns(Columns columns, Survey survey, Quantity[] main, params Quantity[] others)
    {
        IEnumerable<Claim> mixing = columns.Cells.Select(column => columns[column]?.Name ?? "").Distinct()
            .Where(name => name.StartsWith("mixing_", StringComparison.Ordinal))
            .Select(name => new Claim(Quantity.Mixing, 0) { L = LabelText.Whole(name[7..]) });
        (Claim Kind, ValueColumns Columns)[] found =
        [
            .. main.Concat(others).SelectMany(one => one == Quantity.Mixing ? mixing : [new Claim(one, 0)])
                .SelectMany(kind => ValueColumns.Find(columns, survey, kind.Name).Select(form => (kind, form))),
        ];
        bool hasMain = found.Any(value => main.Contains(value.Kind.Quantity));
        values =
        [
            .. found.Select(value => (value.Kind, value.Columns,
                ErrorColumn.Find(columns, value.Columns, !hasMain || main.Contains(value.Kind.Quantity)))),
        ];
        foreach ((Claim kind, ValueColumns form) in found)
        {
            form.RealMeansPart =
                kind.Quantity == Quantity.Omega && (columns.HasCells("tau") || columns.HasCells("quality"));
        }

        if (others.Contains(Quantity.QualityFactor) && columns.HasCells("frequency_hz")
            && columns.HasCells("damping_time_s"))
        {
            physical = (Single("frequency_hz"), Single("damping_time_s"));
        }

        string[] names =
            [.. found.SelectMany(value => value.Columns.Parts), .. physical is null ? [] : (string[])["frequency_hz"]];
        survey.AddValues(names);
        absent = survey.IsDone ? survey.ValueNames.Except(names).FirstOrDefault() : null;
        (HasMain, IsEmpty) = (hasMain, names.Length == 0);

        ValueColumns Single(string name) => ValueColumns.Find(columns, survey, name).First();
    }

    public bool HasMain { get; }

    public bool IsEmpty { get; }

    /// <summary>What a reader of the verdict should know about how the values are judged.</summary>
    public IEnumerable<string> Notes => physical is null
        ? []
        : ["Hertz and seconds depend on the mass, so it is their product that is judged, as quality."];

    /// <summary>The row's numbers, and the name of one that it leaves out.</summary>
    public (List<Claim> Claims, string? Missing) Read(RawRow row)
    {
        var claims = new List<Claim>(values.Length + 1);
        string? missing = absent;
        foreach ((Claim kind, ValueColumns columns, ErrorColumn[] errors) in values)
        {
            if (columns.Read(row) is var (value, precision))
            {
                claims.Add(errors.Aggregate(
                    kind with { Value = value, Precision = precision }, (claim, error) => error.Apply(row, claim)));
            }
            else
            {
                missing ??= kind.Name;
            }
        }

        LendPrecisionToZeros(claims);
        if (physical is var (frequency, time))
        {
            if ((frequency.Read(row), time.Read(row)) is (var (f, hertz), var (t, seconds)))
            {
                claims.Add(QualityFactor(Math.Abs(f.Real), hertz.First, t.Real, seconds.First));
            }
            else
            {
                missing ??= "frequency_hz or damping_time_s";
            }
        }

        return (claims, missing);
    }

    /// <summary>
    /// A column of bare zeros does not mean "0 ± 1": it is held to the finest digit that its row keeps.
    /// </summary>
    private static void LendPrecisionToZeros(List<Claim> claims)
    {
        if (!claims.Exists(claim => claim.Precision.First.Unit == 0 || claim.Precision.Second.Unit == 0))
        {
            return;
        }

        double finest = claims.SelectMany(claim => new[] { claim.Precision.First.Unit, claim.Precision.Second.Unit })
            .Where(unit => unit > 0 && double.IsFinite(unit)).DefaultIfEmpty(0).Min();
        for (int i = 0; i < claims.Count; i++)
        {
            (PartPrecision first, PartPrecision second, bool isPolar) = claims[i].Precision;
            claims[i] = claims[i] with { Precision = new Precision(Lent(first), Lent(second), isPolar) };
        }

        PartPrecision Lent(PartPrecision part) => part.Unit == 0 ? part with { Unit = finest } : part;
    }

    private static Claim QualityFactor(double f, PartPrecision hertz, double t, PartPrecision seconds)
    {
        static double Spread(PartPrecision part) => part.Unit + (part.Stated ?? 0);
        double unit = Math.PI * ((Spread(hertz) * Math.Abs(t)) + (Spread(seconds) * f));
        return new Claim(Quantity.QualityFactor, Math.PI * f * t)
        {
            Precision = new Precision(new PartPrecision(double.IsFinite(unit) ? unit : 0), PartPrecision.Absent),
        };
    }
}
