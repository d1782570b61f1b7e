using QnmVerify.Data.Syntax;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>The columns that hold a table's values and their error.</summary>
internal sealed class ClaimColumns
{
    private readonly (Quantity Quantity, ComplexColumns Columns)[] values;
    private readonly (int Frequency, int DampingTime)? physical;
    private readonly int? error;
    private readonly bool isMode;

    public ClaimColumns(Header header, params Quantity[] quantities)
    {
        values =
            [.. quantities.SelectMany(q => ComplexColumns.Find(header, NameOf(q)).Select(columns => (q, columns)))];
        if (values.Length == 0)
        {
            throw header.Place.Broken(
                $"There is no column of values. Name one {string.Join(", ", quantities.Select(NameOf))}: alone, "
                + "or with _re and _im, or with _abs and _phase.");
        }

        error = header.Find("error");
        isMode = quantities.Contains(Quantity.SeparationConstant);
        if (isMode && header.Has("frequency_hz") && header.Has("damping_time_s"))
        {
            physical = (header.Require("frequency_hz"), header.Require("damping_time_s"));
        }
    }

    /// <summary>The name of a quantity in the files that we read and write.</summary>
    public static string NameOf(Quantity quantity) => quantity switch
    {
        Quantity.SeparationConstant => "A",
        Quantity.QualityFactor => "quality",
        _ => ChoiceName.Of(quantity),
    };

    public List<Claim> Read(RawRow row)
    {
        double? stated = StatedError(row);
        var claims = new List<Claim>(values.Length + 1);
        foreach ((Quantity quantity, ComplexColumns columns) in values)
        {
            if (columns.Read(row) is var (value, rounding))
            {
                // In a table of ratios the error is that of the amplitudes, not of the child's frequency.
                claims.Add(new Claim(quantity, value, isMode || quantity != Quantity.Omega ? stated : null)
                {
                    Rounding = rounding,
                });
            }
        }

        LendPrecisionToZeros(claims);
        if (physical is var (frequency, time) && !(row.IsEmpty(frequency) && row.IsEmpty(time)))
        {
            claims.Add(QualityFactor(row.Number(frequency), row.Number(time)));
        }

        return claims;
    }

    /// <summary>A bare 0 does not mean "0 ± 1": it is held to the finest digit that its row prints.</summary>
    private static void LendPrecisionToZeros(List<Claim> claims)
    {
        if (!claims.Exists(claim => claim.Rounding.First == 0 || claim.Rounding.Second == 0))
        {
            return;
        }

        double finest = claims.SelectMany(claim => new[] { claim.Rounding.First, claim.Rounding.Second })
            .Where(unit => unit > 0 && double.IsFinite(unit)).DefaultIfEmpty(0).Min();
        for (int i = 0; i < claims.Count; i++)
        {
            (double first, double second, bool isPolar) = claims[i].Rounding;
            claims[i] = claims[i] with
            {
                Rounding = new Rounding(first == 0 ? finest : first, second == 0 ? finest : second, isPolar),
            };
        }
    }

    /// <summary>Hertz and seconds depend on a mass that the table does not give, but their product does not.</summary>
    private static Claim QualityFactor(PrintedNumber frequency, PrintedNumber time)
    {
        (double f, double t) = (Math.Abs(frequency.Value), Math.Abs(time.Value));
        double unit = Math.PI * ((frequency.Unit * t) + (time.Unit * f));
        return new Claim(Quantity.QualityFactor, Math.PI * f * t) { Rounding = new Rounding(unit, unit) };
    }

    private double? StatedError(RawRow row)
    {
        if (error is not int column || row.IsEmpty(column))
        {
            return null;
        }

        double bound = row.Number(column).Value;
        return bound < 0 ? throw row.Not(column, "an error, which cannot be negative")
            : double.IsFinite(bound) ? bound
            : null;
    }
}
