using QnmVerify.Data.Tables;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;

namespace QnmVerify.Data;

/// <summary>A waveform, as read from a file.</summary>
/// <param name="Waveform">The harmonics, in the file's own units.</param>
/// <param name="Group">The HDF5 group that they came from, if the file is in SXS's layout and has groups.</param>
public sealed record WaveformFile(Waveform Waveform, string? Group)
{
    /// <summary>
    /// Reads a table with the columns <c>t</c>, <c>h_L_M_re</c> and <c>h_L_M_im</c>, in any format that
    /// <c>check</c> reads, or an HDF5 file with SXS's datasets <c>Y_lL_mM.dat</c>.
    /// </summary>
    /// <param name="path">The file, or a dash for standard input.</param>
    /// <param name="harmonics">The harmonics to read, or null for all.</param>
    /// <param name="group">
    /// The group of an SXS file. By default the only one with harmonics, or else <c>Extrapolated_N2.dir</c>.
    /// </param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">The file is not a valid waveform. The message names the cause.</exception>
    public static WaveformFile Read(
        string path,
        IReadOnlyCollection<(int L, int M)>? harmonics = null,
        string? group = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        bool IsWanted((int L, int M) harmonic) => harmonics is null || harmonics.Contains(harmonic);
        return Named(path, () =>
        {
            WaveformFile file = SxsFile.TryRead(path, group, IsWanted, cancellation) ?? (group is null
                ? new(WaveformTable.Read(path, IsWanted, cancellation), null)
                : throw new InputException($"It has no group '{Place.Excerpt(group)}' of datasets Y_lL_mM.dat."));
            return harmonics?.Except(file.Waveform.Harmonics).ToArray() is [var (l, m), ..]
                ? throw new InputException(FormattableString.Invariant($"It has no harmonic ({l},{m})."))
                : file;
        });
    }

    /// <summary>Puts the file's name in front of what goes wrong in reading it.</summary>
    internal static T Named<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception refusal) when (refusal is InputException or OutsideDomainException)
        {
            throw new InputException($"{(path == "-" ? "Standard input" : path)}: {refusal.Message}", refusal);
        }
    }
}
