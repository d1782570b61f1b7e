using System.Globalization;
using System.Runtime.InteropServices;
using PureHDF;
using PureHDF.Selections;

namespace QnmVerify.Data.Catalog;

/// <summary>A part in HDF5, with a dataset for each column, read a block of rows at a time.</summary>
internal sealed class Hdf5PartReader(string path) : PartReader
{
    private const ulong BlockRows = 4096;

    public override Dictionary<string, string> Description()
    {
        using var file = H5File.OpenRead(path);
        return file.Attributes().ToDictionary(attribute => attribute.Name, attribute => attribute.Type.Class switch
        {
            H5DataTypeClass.FixedPoint => attribute.Read<long>().ToString(CultureInfo.InvariantCulture),
            H5DataTypeClass.FloatingPoint => attribute.Read<double>().ToString(CultureInfo.InvariantCulture),
            _ => attribute.Read<string>(),
        });
    }

    public override IEnumerable<StoredRow> Rows()
    {
        ulong rows = CountRows();
        for (ulong start = 0; start < rows; start += BlockRows)
        {
            var (columns, basis) = ReadBlock(start, Math.Min(BlockRows, rows - start));
            for (int row = 0; row < basis.Length; row++)
            {
                yield return StoredRow.Read(name => columns.GetValueOrDefault(name)?[row], basis[row]);
            }
        }
    }

    private ulong CountRows()
    {
        using var file = H5File.OpenRead(path);
        var lengths = file.Children().OfType<IH5Dataset>().Select(column => column.Space.Dimensions.Single());
        return lengths.Distinct().ToArray() is [ulong rows]
            ? rows
            : throw new FormatException("its columns differ in length");
    }

    // The file is opened for each block, since an open one keeps every string that it has read.
    private (Dictionary<string, double[]>, string[]) ReadBlock(ulong start, ulong count)
    {
        using var file = H5File.OpenRead(path);
        var selection = new HyperslabSelection(start, count);
        Dictionary<string, double[]> columns = [];
        foreach (IH5Dataset column in file.Children().OfType<IH5Dataset>().Where(column => column.Name != "basis"))
        {
            byte[] bytes = column.Read<byte[]>(fileSelection: selection);
            double[] values = column.Type.Class == H5DataTypeClass.FixedPoint
                ? Array.ConvertAll(MemoryMarshal.Cast<byte, int>(bytes).ToArray(), value => (double)value)
                : MemoryMarshal.Cast<byte, double>(bytes).ToArray();
            if (column.Type.Class == H5DataTypeClass.Compound)
            {
                columns[column.Name + "_re"] = [.. values.Where((_, i) => i % 2 == 0)];
                columns[column.Name + "_im"] = [.. values.Where((_, i) => i % 2 == 1)];
            }
            else
            {
                columns[column.Name] = values;
            }
        }

        return columns.Values.All(values => values.Length == (int)count)
            ? (columns, file.Dataset("basis").Read<string[]>(fileSelection: selection, memoryDims: [count]))
            : throw new FormatException("its numbers are stored in another precision");
    }
}
