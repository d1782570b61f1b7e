using System.Globalization;
using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>Works out a catalogue's settings from its rows alone, since CSV records nothing else.</summary>
internal static class RowSurvey
{
    public static CatalogSettings Infer(CatalogPart[] parts, Action<string> tell)
    {
        if (parts.Length == 0)
        {
            throw new InputException("The parts hold no row, and CSV does not record which catalogue they are of.");
        }

        (int maxL, int maxN, CatalogPart widest) = (2, 0, parts[0]);
        HashSet<double> spins = [];
        Dictionary<double, double> next = [];
        foreach (CatalogPart part in parts)
        {
            double last = part.First!.Row.Spin.Value;
            foreach ((Channel channel, double spin) in part.Rows().Select(row => (row.Row.Channel, row.Row.Spin.Value)))
            {
                int l = Math.Max(channel.First.L, channel.Second.L), n = Math.Max(channel.First.N, channel.Second.N);
                (maxL, maxN, widest) = (Math.Max(maxL, l), Math.Max(maxN, n), l > maxL || n > maxN ? part : widest);
                if (maxL > CatalogPlan.MaxL || maxN > CatalogPlan.MaxN || Math.Abs(spin) > CatalogPlan.MaxSpin)
                {
                    throw new InputException(
                        $"'{part.Name}' is no part of a catalogue: it holds {channel} at a = {new Spin(spin)}.");
                }

                spins.Add(spin);
                if (spin != last)
                {
                    (next[last], last) = (spin, spin);
                }
            }
        }

        var settings = new CatalogSettings(maxL, maxN, Written(InOrder(spins, next)));
        tell($"CSV does not record the settings. The rows show --max-l {maxL} --max-n {maxN} (in '{widest.Name}') "
            + $"and --spin {settings.Spins}; the default tolerance and method are assumed. "
            + "Give catalog's options to have the spins and their order checked.");
        return settings;
    }

    /// <summary>
    /// A part that runs on from one spin to another fixes their order. Elsewhere the spins are taken to rise, unless
    /// every such step falls.
    /// </summary>
    private static double[] InOrder(HashSet<double> spins, Dictionary<double, double> next)
    {
        int direction = next.Count > 0 && next.All(step => step.Value < step.Key) ? -1 : 1;
        HashSet<double> followers = [.. next.Values], placed = [];
        List<double> ordered = [];
        foreach (double start in spins.OrderBy(followers.Contains).ThenBy(spin => direction * spin))
        {
            for (double spin = start; placed.Add(spin); spin = next.GetValueOrDefault(spin, spin))
            {
                ordered.Add(spin);
            }
        }

        return [.. ordered];
    }

    /// <summary>The spins as a range, if they are evenly spaced, and otherwise as a list.</summary>
    private static string Written(double[] spins)
    {
        string[] texts = Array.ConvertAll(spins, spin => spin.ToString(CultureInfo.InvariantCulture));
        decimal[] exact = Array.ConvertAll(
            texts, text => decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture));
        decimal[] steps = [.. exact.Zip(exact[1..], (before, after) => after - before).Distinct()];
        return spins.Length > 2 && steps is [decimal step and not 0]
            ? string.Create(CultureInfo.InvariantCulture, $"{texts[0]}:{texts[^1]}:{(double)step}")
            : string.Join(',', texts);
    }
}
