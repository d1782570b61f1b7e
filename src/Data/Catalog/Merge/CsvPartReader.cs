using System.Globalization;

namespace QnmVerify.Data.Catalog;

/// <summary>A part in CSV, which records its rows and nothing else.</summary>
internal sealed class CsvPartReader(string path) : TextPartReader(path)
{
    public override Dictionary<string, string>? Description() => null;

    public override IEnumerable<StoredRow> Rows()
    {
        Dictionary<string, int>? columns = null;
        foreach (string[] cells in Lines().Select(line => line.Split(',')))
        {
            if (columns is null)
            {
                columns = cells is ["spin", "l1", ..] && cells.Contains("basis")
                    ? cells.Index().ToDictionary(cell => cell.Item, cell => cell.Index)
                    : throw new FormatException("it does not start with the columns of a table of ratios");
                continue;
            }

            yield return cells.Length == columns.Count
                ? StoredRow.Read(
                    name => columns.TryGetValue(name, out int i) ? Number(cells[i]) : null, cells[columns["basis"]])
                : throw new FormatException($"a row has {cells.Length} cells for {columns.Count} columns");
        }
    }

    private static double? Number(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
}
