using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using PureHDF;

namespace QnmVerify.Tests.Regression;

/// <summary>Binary files, as other programs write them.</summary>
internal static class TableForms
{
    public static byte[] Hdf5(H5File root)
    {
        using var folder = new TemporaryFolder();
        root.Write(folder["a.h5"]);
        return File.ReadAllBytes(folder["a.h5"]);
    }

    public static byte[] Npy(string type, string shape, ReadOnlySpan<double> values, bool isFortran = false)
    {
        string text = $"{{'descr': {type}, 'fortran_order': {isFortran}, 'shape': ({shape}), }}\n";
        return
        [
            0x93, .. "NUMPY"u8, 1, 0, (byte)text.Length, 0, .. Encoding.ASCII.GetBytes(text),
            .. MemoryMarshal.AsBytes(values),
        ];
    }

    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest))
        {
            packer.Write(content);
        }

        return packed.ToArray();
    }
}
