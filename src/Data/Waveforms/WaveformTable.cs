using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using QnmVerify.Data.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Data.Waveforms;

/// <summary>A waveform as a table, with the columns <c>t</c>, <c>h_L_M_re</c> and <c>h_L_M_im</c>.</summary>
internal static partial class WaveformTable
{
    private const string Layout = "A waveform has the columns t, h_2_2_re, h_2_2_im and so on.";

    private static readonly string[] TimeNames = ["t", "time"];

    // Some programs cannot put a minus in a name, and write m for it.
    [GeneratedRegex("^h_([0-9]{1,3})_([-m]?)([0-9]{1,3})$")]
    private static partial Regex HarmonicName { get; }

    public static string ColumnOf(int l, int m) => FormattableString.Invariant($"h_{l}_{m}");

    public static Waveform Read(string path, Func<(int L, int M), bool> isWanted, CancellationToken cancellation)
    {
        static bool IsKnown(string heading) =>
            ComplexColumn.Stem(heading) is var stem && (TimeNames.Contains(stem) || HarmonicOf(stem) is not null);

        List<double> times = [];
        List<Complex>[] values = [];
        Columns? columns = null;
        foreach (NamedRow row in NamedColumns.Read(path, IsKnown, cancellation))
        {
            if (columns?.Headings != row.Headings)
            {
                var found = Columns.Of(row.Headings, isWanted);
                values = columns is null ? Array.ConvertAll(found.Harmonics, _ => new List<Complex>()) : values;
                columns = columns is null || columns.Harmonics.SequenceEqual(found.Harmonics)
                    ? found
                    : throw row.Place.Broken("The harmonics differ from those of the rows before.");
            }

            double time = row.Finite(columns.Time);
            times.Add(times.Count == 0 || time > times[^1] ? time : throw row.Broken(
                columns.Time,
                FormattableString.Invariant(
                    $"The times are out of order: {time} follows {times[^1]}, and they must increase.")));
            for (int i = 0; i < values.Length; i++)
            {
                values[i].Add(columns.Values[i].Read(row));
            }
        }

        return columns is null
            ? throw new InputException($"There are no rows of a waveform. {Layout}")
            : new Waveform(times, columns.Harmonics.Zip(values, (key, h) => KeyValuePair.Create(key, h.ToArray())));
    }

    private static (int L, int M)? HarmonicOf(string stem)
    {
        GroupCollection parts = HarmonicName.Match(stem).Groups;
        int Index(int group) => int.Parse(parts[group].ValueSpan, CultureInfo.InvariantCulture);
        return parts[0].Success ? (Index(1), parts[2].Length > 0 ? -Index(3) : Index(3)) : null;
    }

    private sealed record Columns(
        IReadOnlyList<string> Headings, int Time, (int L, int M)[] Harmonics, ComplexColumn[] Values)
    {
        public static Columns Of(IReadOnlyList<string> headings, Func<(int L, int M), bool> isWanted)
        {
            string[] all =
                [.. headings.Select(ComplexColumn.Stem).Distinct().Where(stem => HarmonicOf(stem) is not null)];
            string[] stems = [.. all.Where(stem => isWanted(HarmonicOf(stem)!.Value)).OrderBy(HarmonicOf)];
            return stems.Length == 0
                ? throw new InputException(
                    all.Length == 0 ? $"There is no harmonic. {Layout}" : "It has none of the harmonics asked for.")
                : new Columns(
                    headings,
                    ComplexColumn.Single(headings, TimeNames)
                        ?? throw new InputException($"There is no column t. {Layout}"),
                    Array.ConvertAll(stems, stem => HarmonicOf(stem)!.Value),
                    Array.ConvertAll(stems, stem => ComplexColumn.Find(headings, stem)));
        }
    }
}
