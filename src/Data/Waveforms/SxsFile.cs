using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using PureHDF;
using PureHDF.VOL.Native;
using QnmVerify.Data.Files;
using QnmVerify.Data.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Data.Waveforms;

/// <summary>
/// The uncompressed HDF5 layout of the SXS Collaboration: datasets <c>Y_lL_mM.dat</c> with rows of t, Re h and Im h,
/// at the root or in a group for each extraction.
/// </summary>
internal static partial class SxsFile
{
    private const string DefaultGroup = "Extrapolated_N2.dir";
    private const ulong MaxRows = 1 << 24;

    [GeneratedRegex(@"^Y_l([0-9]{1,3})_m(-?[0-9]{1,3})\.dat$")]
    private static partial Regex DatasetName { get; }

    /// <summary>The waveform, or null if the file is not in this layout.</summary>
    public static WaveformFile? TryRead(
        string path, string? group, Func<(int L, int M), bool> isWanted, CancellationToken cancellation)
    {
        // A pipe can be read only once, and is left to the table's readers.
        if (path == "-" || RealFile.Of(path) is not { IsOpenStream: false } real
            || new FileInfo(real.Path) is not { Exists: true, Length: > 0 })
        {
            return null;
        }

        using Stream content = InputFile.Open(path);
        Span<byte> signature = stackalloc byte[8];
        content.ReadAtLeast(signature, signature.Length, throwOnEndOfStream: false);
        if (signature is not [0x89, (byte)'H', (byte)'D', (byte)'F', ..])
        {
            return null;
        }

        content.Position = 0;
        using var stream = new LoopGuardStream(content);
        try
        {
            stream.Renew();
            using NativeFile file = H5File.Open(stream, leaveOpen: true);
            if (Choose(file, group) is not { } chosen)
            {
                return null;
            }

            RefuseOtherQuantities(path);
            return new WaveformFile(Read(chosen, isWanted, stream, cancellation), chosen == file ? null : chosen.Name);
        }
        catch (Exception failure)
            when (failure is not (InputException or OutsideDomainException or OperationCanceledException))
        {
            // PureHDF reports a damaged file by exceptions of any type.
            throw new InputException(
                $"The HDF5 file is damaged, or in a form that we cannot read. {Place.Excerpt(failure.Message, 200)}");
        }
    }

    // SXS stores these in the very same layout, and only the file's name tells them from the strain.
    private static void RefuseOtherQuantities(string path)
    {
        if (Path.GetFileName(path).StartsWith("rMPsi4", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException("By its name this holds Psi4. The fit needs the strain, from rhOverM_*.h5.");
        }
    }

    private static NativeGroup? Choose(NativeFile file, string? name)
    {
        if (file.AttributeExists("sxs_format")
            && !Members(file).Any(member => member is NativeGroup || IsHarmonic(member)))
        {
            throw new InputException(
                "This is SXS's compressed format. Load it with the Python package sxs, and pass it to qnmverify.fit.");
        }

        if (name is null && Members(file).Any(IsHarmonic))
        {
            return file;
        }

        NativeGroup[] groups = [.. Members(file).OfType<NativeGroup>().Where(group => Members(group).Any(IsHarmonic))];
        string wanted = name?.Trim('/') ?? DefaultGroup;
        return groups.Length == 0 ? null
            : groups.Length == 1 && name is null ? groups[0]
            : Array.Find(groups, group => group.Name == wanted || group.Name == wanted + ".dir")
                ?? throw new InputException(
                    (name is null ? "It holds several waveforms." : $"It has no group '{Place.Excerpt(name)}'.")
                    + $" Name one of its groups: {Place.Excerpt(string.Join(", ", groups.Select(g => g.Name)), 300)}.");
    }

    private static IEnumerable<IH5Object> Members(NativeGroup group) => Hdf5Links.AreAllHard(group)
        ? Hdf5Links.Children(group)
        : throw new InputException("The HDF5 file has a soft or an external link, which we do not follow.");

    private static bool IsHarmonic(IH5Object member) => member is IH5Dataset && DatasetName.IsMatch(member.Name);

    private static Waveform Read(
        NativeGroup group, Func<(int L, int M), bool> isWanted, LoopGuardStream stream, CancellationToken cancellation)
    {
        double[]? times = null;
        List<KeyValuePair<(int L, int M), Complex[]>> harmonics = [];
        foreach (NativeDataset dataset in Members(group).Where(IsHarmonic).Cast<NativeDataset>().ToArray())
        {
            cancellation.ThrowIfCancellationRequested();
            GroupCollection parts = DatasetName.Match(dataset.Name).Groups;
            int Index(int part) => int.Parse(parts[part].ValueSpan, CultureInfo.InvariantCulture);

            // Files of waves at a finite radius can also have l = 0 and 1, which the strain does not.
            if (Index(1) >= 2 && isWanted((Index(1), Index(2))))
            {
                stream.Renew();
                double[] numbers = Numbers(dataset);
                double[] own = [.. Enumerable.Range(0, numbers.Length / 3).Select(row => numbers[3 * row])];
                times = times is null || times.SequenceEqual(own)
                    ? own
                    : throw new InputException($"The times of {dataset.Name} differ from those of the others.");
                harmonics.Add(new(
                    (Index(1), Index(2)),
                    [.. own.Select((_, row) => new Complex(numbers[(3 * row) + 1], numbers[(3 * row) + 2]))]));
            }
        }

        return new Waveform(times ?? throw new InputException("It has none of the harmonics asked for."), harmonics);
    }

    // PureHDF does not convert byte order, so the bytes are read as they lie.
    private static double[] Numbers(NativeDataset dataset)
    {
        if (dataset.Space.Dimensions is not [<= MaxRows and var rows, 3]
            || dataset.Type is not { Class: H5DataTypeClass.FloatingPoint, Size: 4 or 8 })
        {
            throw new InputException(
                $"The dataset {dataset.Name} must have rows of three floating-point numbers: t, Re h and Im h.");
        }

        int size = dataset.Type.Size;
        byte[] bytes = new byte[3 * (int)rows * size];
        dataset.Read(bytes.AsSpan());
        bool isSwapped = Hdf5Links.IsBigEndian(dataset.Type) == BitConverter.IsLittleEndian;
        for (int at = 0; isSwapped && at < bytes.Length; at += size)
        {
            bytes.AsSpan(at, size).Reverse();
        }

        return size == 8
            ? MemoryMarshal.Cast<byte, double>(bytes).ToArray()
            : Array.ConvertAll(MemoryMarshal.Cast<byte, float>(bytes).ToArray(), x => (double)x);
    }
}
