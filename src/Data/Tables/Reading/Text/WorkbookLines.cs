using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace QnmVerify.Data.Tables;

/// <summary>Every sheet of an Excel workbook, hidden or not, with the numbers as they are stored.</summary>
internal static class WorkbookLines
{
    private const int MostColumns = 1024;

    public static IEnumerable<GridLine> Read(Stream content)
    {
        // ExcelDataReader asks for Windows-1252 as it starts.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader book = Guarded(() => ExcelReaderFactory.CreateReader(new StreamView(content)));
        long part = 0;
        do
        {
            var place = new Place(0, "Row", $"sheet '{Place.Excerpt(book.Name ?? "")}'");
            part += 1L << 32;
            if (Guarded(() => book.FieldCount) > MostColumns)
            {
                throw new InputException($"The {place.Table} has more columns than the limit of {MostColumns}.");
            }

            string[] named = [.. LabelText.InName(book.Name ?? "").Select(label => $"{label.Name} = {label.Text}")];
            if (named.Length > 0)
            {
                yield return GridLine.OfTitle(place, string.Join(", ", named), part);
            }

            while (Guarded(book.Read))
            {
                place = place with { Number = place.Number + 1 };
                yield return GridLine.OfCells(place, [.. Enumerable.Range(0, book.FieldCount).Select(Cell)], part);
            }
        }
        while (Guarded(book.NextResult));

        // A cell with an error, such as #N/A, has no value and so is empty.
        string Cell(int column) =>
            Convert.ToString(book.GetValue(column), CultureInfo.InvariantCulture)?.Trim() ?? "";
    }

    // A damaged workbook shows as an exception of the archive, of its XML or of the reader.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw new InputException(
                $"The workbook is damaged, or in a form that we cannot read. {Place.Excerpt(failure.Message, 200)}");
        }
    }
}
