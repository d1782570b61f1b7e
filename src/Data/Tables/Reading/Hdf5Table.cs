using System.Globalization;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;
using QnmVerify.Data.Rows;

namespace QnmVerify.Data.Tables;

/// <summary>
/// HDF5 as we write it: one dataset at the root for each column, with complex numbers as h5py has them.
/// </summary>
internal sealed class Hdf5Table(Stream content) : IRowSource
{
    private const ulong BlockRows = 4096;
    private const int LongestText = 1024;

    public IEnumerable<RawRow> Rows()
    {
        content.Position = 0;
        using var stream = new LoopGuardStream(content);
        using NativeFile file = Guarded(() => H5File.Open(stream, leaveOpen: true));
        IH5Dataset[] datasets = Guarded(() => Datasets(file));
        var header = new Header(new Place(1, "Row"), [.. datasets.Select(dataset => dataset.Name)]);
        ulong rows = Guarded(() => CountRows(datasets));
        for (ulong start = 0; start < rows; start += BlockRows)
        {
            ulong count = Math.Min(BlockRows, rows - start);
            string[][] columns = Guarded(() => datasets.Select(dataset => Read(dataset, start, count)).ToArray());
            for (int i = 0; i < (int)count; i++)
            {
                yield return new RawRow(new Place((long)start + i + 1, "Row"), header, [.. columns.Select(c => c[i])]);
            }
        }

        // PureHDF reports a damaged file by exceptions of any type, plain Exception among them.
        T Guarded<T>(Func<T> read)
        {
            try
            {
                stream.Renew();
                return read();
            }
            catch (Exception failure) when (failure is not InputException)
            {
                throw Damaged(failure.Message);
            }
        }
    }

    private static InputException Damaged(string cause) =>
        new($"The HDF5 file is damaged, or in a form that we cannot read. {Place.Excerpt(cause, 200)}");

    private static IH5Dataset[] Datasets(NativeFile file) => Hdf5Links.AreAllHard(file)
        ? [.. file.Children().OfType<IH5Dataset>()]
        : throw Damaged("It has a soft or an external link.");

    private static bool IsKnown(IH5Dataset dataset) => ColumnNames.Recognise(dataset.Name) is not null;

    private static ulong CountRows(IH5Dataset[] datasets)
    {
        ulong[] lengths =
        [
            .. datasets.Where(IsKnown).Select(dataset => dataset.Space.Dimensions is [var length]
                ? length
                : throw new InputException($"The dataset '{Place.Excerpt(dataset.Name)}' is not one-dimensional.")),
        ];
        return lengths.Distinct().ToArray() switch
        {
            [] => throw new InputException("The HDF5 file has no dataset at its root that we know, such as spin."),
            [var rows] => rows <= int.MaxValue ? rows : throw new InputException("The HDF5 file has too many rows."),
            _ => throw new InputException("The HDF5 file's datasets differ in length, so they are not one table."),
        };
    }

    private static string[] Read(IH5Dataset dataset, ulong start, ulong count)
    {
        return !IsKnown(dataset) ? new string[count] : (dataset.Type.Class, dataset.Type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => As<double>(Exact),
            (H5DataTypeClass.FloatingPoint, 4) => As<float>(Plain),
            (H5DataTypeClass.FixedPoint, 8) => As<long>(Plain),
            (H5DataTypeClass.FixedPoint, 4) => As<int>(Plain),
            (H5DataTypeClass.FixedPoint, 2) => As<short>(Plain),
            (H5DataTypeClass.FixedPoint, 1) => As<sbyte>(Plain),
            (H5DataTypeClass.Compound, 16) => As<Hdf5Complex>(z => $"({Exact(z.r)},{Exact(z.i)})"),
            (H5DataTypeClass.String or H5DataTypeClass.VariableLength, <= LongestText) =>
                As<string?>(text => text?.Trim('\0', ' ') ?? ""),
            _ => throw new InputException(
                $"The dataset '{Place.Excerpt(dataset.Name)}' is of a type that we do not read."),
        };

        string[] As<T>(Converter<T, string> print) => Array.ConvertAll(
            dataset.Read<T[]>(fileSelection: new HyperslabSelection(start, count), memoryDims: [count]), print);
    }

    // A double in a binary file was not rounded for print, so it shows all of its digits.
    private static string Exact(double value) => value.ToString("E16", CultureInfo.InvariantCulture);

    private static string Plain<T>(T value)
        where T : IFormattable => value.ToString(null, CultureInfo.InvariantCulture);
}
