using System.Numerics;
using QnmVerify.Data.Tables;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;

namespace QnmVerify.Data;

/// <summary>Reads the linear amplitudes of a ringdown.</summary>
public static class AmplitudeFile
{
    private const string Layout =
        "Amplitudes have the columns mode (or l, m, n and sign), amplitude_re and amplitude_im.";

    private static readonly string[] LabelNames = ["mode", "l", "m", "n", "sign"];
    private static readonly string[] AmplitudeNames = ["amplitude", "amp", "a"];

    /// <summary>
    /// Reads a table, in any format that <c>check</c> reads, with the columns <c>amplitude_re</c> and
    /// <c>amplitude_im</c>, and either <c>mode</c> or <c>l</c>, <c>m</c>, <c>n</c> and optionally <c>sign</c>.
    /// </summary>
    /// <param name="path">The file, or a dash for standard input.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">The file is not such a table. The message names the cause.</exception>
    public static IReadOnlyDictionary<ModeId, Complex> Read(string path, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return WaveformFile.Named(path, () =>
        {
            static bool IsKnown(string heading) =>
                LabelNames.Concat(AmplitudeNames).Concat(["re", "im", "phase"]).Contains(ComplexColumn.Stem(heading));
            OrderedDictionary<ModeId, Complex> amplitudes = [];
            foreach (NamedRow row in NamedColumns.Read(path, IsKnown, cancellation))
            {
                if (ModeOf(row) is { } mode && !amplitudes.TryAdd(mode, AmplitudeOf(row)))
                {
                    throw row.Place.Broken($"The mode {mode} is given twice.");
                }
            }

            return amplitudes.Count > 0 ? amplitudes : throw new InputException($"There are no amplitudes. {Layout}");
        });
    }

    private static Complex AmplitudeOf(NamedRow row)
    {
        if ((ComplexColumn.Single(row.Headings, "re"), ComplexColumn.Single(row.Headings, "im")) is (int re, int im))
        {
            return new ComplexColumn(re, im).Read(row);
        }

        // A bare "a" is a spin, and A beside omega is a separation constant.
        string[] stems = [.. row.Headings.Where(heading => heading.Trim() != "a").Select(ComplexColumn.Stem)];
        string stem = Array.Find(
                AmplitudeNames, name => stems.Contains(name) && (name != "a" || !stems.Contains("omega")))
            ?? throw new InputException($"There is no column of amplitudes. {Layout}");
        var column = ComplexColumn.Find(row.Headings, stem);
        return ComplexColumn.Single(row.Headings, "phase", "phi") is not { } phase || column.Imaginary is not null
            ? column.Read(row)
            : Complex.FromPolarCoordinates(row.Finite(column.Real), row.Finite(phase));
    }

    /// <summary>The row's mode. A fit writes a row without one for an m in which only children ring.</summary>
    private static ModeId? ModeOf(NamedRow row)
    {
        int?[] columns = Array.ConvertAll(LabelNames, name => ComplexColumn.Single(row.Headings, name));
        int Or(string name, int absent) => ComplexColumn.Single(row.Headings, name) is { } i ? row.Integer(i) : absent;
        try
        {
            return columns switch
            {
                [_, { } l, { } m, { } n, _] => new ModeId(
                    row.Integer(l), row.Integer(m), row.Integer(n), Or("sign", 1), Or("s", -2), Or("branch", 0)),
                [{ } mode, _, _, _, null]
                    when row.IsEmpty(mode) && ComplexColumn.Single(row.Headings, "residual") is not null => null,
                [{ } mode, _, _, _, null] => ModeId.Parse(row.Text(mode)),
                _ => throw new InputException($"The columns do not name a mode. {Layout}"),
            };
        }
        catch (Exception refusal) when (refusal is FormatException or OutsideDomainException)
        {
            throw row.Place.Broken(refusal.Message);
        }
    }
}
