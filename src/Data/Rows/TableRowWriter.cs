using System.Globalization;
using System.Text;

namespace QnmVerify.Data.Rows;

/// <summary>
/// Aligned, rounded columns for people to read. Plain text: a table library would double the start-up.
/// </summary>
internal sealed class TableRowWriter : RowWriter
{
    private readonly TextWriter output;
    private readonly IReadOnlyList<Column> columns;
    private readonly StringBuilder line = new();

    public TableRowWriter(TextWriter output, IReadOnlyList<Column> columns)
    {
        (this.output, this.columns) = (output, columns);
        foreach (Column column in columns)
        {
            Append(column, column.Name);
        }

        EndLine();
    }

    public override void Write(params Cell[] row)
    {
        for (int i = 0; i < columns.Count; i++)
        {
            Append(columns[i], row[i].HasValue ? Format(columns[i], row[i]) : "");
        }

        EndLine();
    }

    private static string Format(Column column, Cell cell)
    {
        if (column.Kind != ColumnKind.Complex)
        {
            return column.Kind == ColumnKind.Text ? SafeText.ForScreen(cell.Text ?? "") : Round(column, cell.Real);
        }

        string imaginary = Round(column, cell.Imaginary);
        return Round(column, cell.Real) + (imaginary[0] == '-' ? " - " : " + ") + imaginary.TrimStart('-') + "i";
    }

    // What rounds to zero loses its sign.
    private static string Round(Column column, double value)
    {
        string text = value.ToString(column.TableFormat, CultureInfo.InvariantCulture);
        return text.Trim('-', '0', '.').Length == 0 ? text.TrimStart('-') : text;
    }

    private void Append(Column column, string text)
    {
        int width = Math.Max(column.Width, column.Name.Length);
        line.Append(column.Kind == ColumnKind.Text ? text.PadRight(width) : text.PadLeft(width)).Append("  ");
    }

    private void EndLine()
    {
        output.Write(line.ToString().TrimEnd() + "\n");
        line.Clear();
    }
}
