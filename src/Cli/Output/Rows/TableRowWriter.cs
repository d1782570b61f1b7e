using System.Globalization;
using System.Text;

namespace QnmVerify.Cli;

/// <summary>Aligned, rounded columns for people to read. Plain text: a table library would double the start-up.</summary>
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
        string Round(double value) => (value + 0.0).ToString(column.TableFormat, CultureInfo.InvariantCulture);

        return column.Kind switch
        {
            ColumnKind.Text => SafeText.ForScreen(cell.Text ?? ""),
            ColumnKind.Complex => $"{Round(cell.Real)} {(cell.Imaginary < 0 ? '-' : '+')} {Round(Math.Abs(cell.Imaginary))}i",
            _ => Round(cell.Real),
        };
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
