using System.Globalization;
using System.Numerics;

namespace QnmVerify.Tests.Regression;

/// <summary>Reads numbers from a row of <see cref="ToolRun.CsvRows"/>.</summary>
internal static class CsvCells
{
    public static double Real(this Dictionary<string, string> row, string column) =>
        double.Parse(row[column], CultureInfo.InvariantCulture);

    public static Complex Complex(this Dictionary<string, string> row, string column) =>
        new(row.Real(column + "_re"), row.Real(column + "_im"));
}
