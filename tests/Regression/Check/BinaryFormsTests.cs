using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using PureHDF;
using QnmVerify.Data;
using QnmVerify.Data.Tables;
using QnmVerify.Solver;
using static QnmVerify.Tests.Regression.TableForms;

namespace QnmVerify.Tests.Regression;

/// <summary>Binary files, and the layouts in which the field's tables are published.</summary>
public class BinaryFormsTests
{
    private const double Re = 0.5326002436;
    private const double Im = -0.0807928732;

    private static readonly Dictionary<string, Func<double, CheckRun>> Forms = new()
    {
        ["a compound (i, r)"] = f => CheckRun.Of(Hdf5(Columns(new Backwards(Im, f * Re))), "--mode", "220"),
        ["a big-endian compound"] = f => CheckRun.Of(BigEndian(f), "--mode", "220"),
        ["a second group"] = f => CheckRun.Of(Hdf5(new H5File
        {
            ["spin"] = new[] { 0.7 },
            ["l2m2n0"] = new H5Group { ["omega"] = new[] { new Backwards(Im, Re) } },
            ["220"] = new H5Group { ["omega"] = new[] { new Backwards(Im, f * Re) } },
        })),
        ["a matrix by columns"] = f => CheckRun.Named(
            "n1l2m2.npy", Npy("'<f8'", "2, 3", [0.7, 0.7, Re, f * Re, Im, Im], isFortran: true)),
        ["Cook"] = f => CheckRun.Of(Hdf5(new H5File { ["n00"] = new H5Group { ["{3,2,0}"] = Cook(f) } })),
        ["pykerr"] = f => CheckRun.Of(Hdf5(new H5File
        {
            ["spin"] = new short[] { 7000 },
            ["220"] = new H5Group { ["omega"] = new[] { new Backwards(Im, f * Re) }, ["s2norm"] = new[] { 0.4 } },
        })),
        ["Khera, first file"] = f => Khera("quadratic_2201_2201.h5", "++", f * 0.1232475105, 0.0012145367),
        ["Khera, second file"] = f => Khera("quadratic_2201_2-20-1.h5", "+-", f * 0.0162062081, 0.0015439427),

        // The first row of Motohashi's file (arXiv:2407.15191), to eleven digits.
        ["Motohashi"] = f => CheckRun.Named("s-2l2m-2n0.dat", Encoding.ASCII.GetBytes(FormattableString.Invariant(
            $"0.0, 0.74734336884, -0.17792463138, 4, 0, 1.728, 0.234, {f * 2.5587373958e-2:E10}, -1.6876381189e-2"))),

        // A row of w229table.dat in frcojimenez/GW_Rdown.
        ["GW_Rdown"] = f => CheckRun.Named(
            "w229table.dat",
            Encoding.ASCII.GetBytes(FormattableString.Invariant($"0.7\t{f * 0.4238608063:F10}\t-1.6862636622"))),
    };

    private static IEnumerable<string> FormNames => Forms.Keys;

    [TestCaseSource(nameof(FormNames))]
    public void A_right_file_passes_and_one_wrong_number_fails_it(string name)
    {
        (CheckRun right, CheckRun wrong) = (Forms[name](1), Forms[name](1.00001));

        Assert.That(right.ExitCode, Is.Zero, right.Run.Error);
        Assert.That(wrong.Verdicts.Count(verdict => verdict == "differs"), Is.EqualTo(1), wrong.Run.Error);
    }

    [Test]
    public void What_we_do_not_compute_is_named_and_fails_only_a_strict_run()
    {
        Assert.That(
            Khera("quadratic_2201_2201.h5", "++", 0.1232, 0.0012).Run.Error,
            Does.Contain("at the horizon").And.Contain("under -+, which have zero frequency"));
        Assert.That(Khera("quadratic_2201_2201.h5", "++", 0.1232, 0.0012, "--strict").ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void An_array_in_no_table_stops_a_pass_unless_another_table_is_asked_for()
    {
        double[] spins = [0.7];
        byte[] file = Hdf5(new H5File
        {
            ["220"] = new H5Group { ["spin"] = spins, ["omega"] = new[] { new Backwards(Im, Re) } },
            ["extra"] = new[,] { { 0.5, 0.6, 0.7, 0.8 } },
        });

        Assert.That((CheckRun.Of(file).ExitCode, CheckRun.Of(file, "--only", "220").ExitCode), Is.EqualTo((3, 0)));
    }

    [Test]
    public void What_could_hide_rows_or_run_on_is_refused()
    {
        byte[] row = Npy("'<f8'", "1, 3", [0.7, Re, Im]);
        byte[] packed = Gzip(Encoding.ASCII.GetBytes(Samples.Output("mode 220 --spin 0:0.9:0.01")));
        byte[] declared = Hdf5(new H5File { ["spin"] = new double[777], ["omega"] = new double[777] });
        for (int at; (at = declared.AsSpan().IndexOf(BitConverter.GetBytes(777L))) >= 0;)
        {
            BinaryPrimitives.WriteInt64LittleEndian(declared.AsSpan(at), 2_000_000_000);
        }

        Assert.That(CheckRun.Of(Npy("'|O'", "1,", [0])).Run.Error, Does.Contain("pickle"));
        Assert.That(CheckRun.Of([.. row, .. row]).Run.Error, Does.Contain("more than one array"));
        Assert.That(CheckRun.Of(packed[..^200]).Run.Error, Does.Contain("cut short"));
        Assert.That(CheckRun.Of([.. packed, .. packed]).Verdicts, Has.Length.EqualTo(182));
        Assert.That(CheckRun.Of(declared).Run.Error, Does.Contain("too many rows"));
        Assert.That(
            () => Packed.Gunzip(new MemoryStream(packed), 1000, default),
            Throws.TypeOf<InputException>().With.Message.Contains("larger than the limit"));
    }

    [Test]
    public void The_library_checks_a_file()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["a.txt"], "0.5326 0.0808");
        var description = new TableDescription { Mode = new(2, 2, 0), Spin = 0.7, Columns = ["omega_re", "omega_im"] };

        using TableFile table = TableFile.Open(folder["a.txt"], description);
        FileReport report = table.Check();

        Assert.That((table.Count, report.Passed), Is.EqualTo((1, false)));
        Assert.That(table.Check(new() { Conventions = report.Rows.Diagnosis }).Passed);
    }

    private static H5File Columns(Backwards omega, double spin = 0.7) =>
        new() { ["spin"] = new[] { spin }, ["omega"] = new[] { omega } };

    // PureHDF writes only little-endian numbers, so their bytes and the bit that says so are turned afterwards.
    private static byte[] BigEndian(double factor)
    {
        static double Turned(double x) =>
            BitConverter.Int64BitsToDouble(BinaryPrimitives.ReverseEndianness(BitConverter.DoubleToInt64Bits(x)));
        byte[] file = Hdf5(Columns(new Backwards(Turned(Im), Turned(factor * Re)), Turned(0.7)));
        for (int at; (at = file.AsSpan().IndexOf((ReadOnlySpan<byte>)[0x20, 0x3F, 0, 8, 0, 0, 0])) >= 0;)
        {
            file[at] |= 1;
        }

        return file;
    }

    private static double[,] Cook(double factor)
    {
        QuasinormalMode mode = QuasinormalMode.Solve(new ModeId(3, 2, 0), new Spin(0.7));
        Complex phase = Complex.FromPolarCoordinates(1, 0.01);
        Complex[] values =
        [
            mode.Omega, mode.SeparationConstant,
            factor * phase * mode.Mixing(2), phase * mode.Mixing(3), phase * mode.Mixing(4),
        ];
        double[] parts = [.. values.SelectMany(z => (double[])[z.Real, z.Imaginary])];
        double[] row = [0.7, .. parts[..4], 1, 1, 0, .. parts[4..]];
        double[,] matrix = new double[1, row.Length];
        Buffer.BlockCopy(row, 0, matrix, 0, row.Length * sizeof(double));
        return matrix;
    }

    private static CheckRun Khera(
        string name, string channel, double real, double minusImaginary, params string[] options)
    {
        H5Group Basis() => new()
        {
            ["spheroidal"] = new H5Group
            {
                ["a"] = new[,] { { "0.7" } },
                ["Ratio"] = new[,] { { FormattableString.Invariant($"{real:G10} - {minusImaginary}im") } },
                ["Ratio_H"] = new[,] { { "1.5 + 2.5im" } },
            },
        };
        var file = new H5File { [channel] = Basis(), [channel == "++" ? "-+" : "--"] = Basis() };
        return CheckRun.Named(name, Hdf5(file), options);
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Backwards(double imaginary, double real)
    {
        public double i = imaginary;
        public double r = real;
    }
}
