using System.Runtime.InteropServices;

namespace QnmVerify.Data.Rows;

/// <summary>A complex number as h5py stores one: a compound of the fields <c>r</c> and <c>i</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Hdf5Complex(double real, double imaginary)
{
    public double r = real;
    public double i = imaginary;
}
