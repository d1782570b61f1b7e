using System.Globalization;

namespace QnmVerify.Data.Rows;

/// <summary>CSV with one header line. Numbers round-trip and ignore the locale.</summary>
internal sealed class CsvRowWriter : RowWriter
{
    private readonly TextWriter output;
    private readonly IReadOnlyList<Column> columns;

    public CsvRowWriter(TextWriter output, IReadOnlyList<Column> columns)
    {
        (this.output, this.columns) = (output, columns);
        for (int i = 0; i < columns.Count; i++)
        {
            string name = columns[i].Name;
            output.Write(columns[i].Kind == ColumnKind.Complex ? $"{name}_re,{name}_im" : SafeText.ForCsv(name));
            output.Write(Separator(i));
        }
    }

    public override void Write(params Cell[] row)
    {
        for (int i = 0; i < columns.Count; i++)
        {
            Cell cell = row[i];
            if (columns[i].Kind == ColumnKind.Text)
            {
                output.Write(SafeText.ForCsv(cell.Text ?? ""));
            }
            else
            {
                WriteNumber(cell.HasValue, cell.Real);
                if (columns[i].Kind == ColumnKind.Complex)
                {
                    output.Write(',');
                    WriteNumber(cell.HasValue, cell.Imaginary);
                }
            }

            output.Write(Separator(i));
        }
    }

    private char Separator(int column) => column == columns.Count - 1 ? '\n' : ',';

    private void WriteNumber(bool hasValue, double value)
    {
        Span<char> digits = stackalloc char[32];
        if (hasValue && value.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture))
        {
            output.Write(digits[..length]);
        }
    }
}
