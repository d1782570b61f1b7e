using static System.FormattableString;

namespace QnmVerify.Solver.Ringdown;

/// <summary>What makes a fit impossible, and what should make its reader doubt it.</summary>
internal static class FitChecks
{
    /// <summary>Modes cannot be told apart where the others magnify a mode's error by more than this.</summary>
    public const double Confused = 100;

    private const double PoorResidual = 0.5;
    private const double Asymmetric = 0.05;
    private const double LateBy = 1;

    // The sizes of r h, in remnant masses, beyond which the unit is probably another.
    private const double Faintest = 1e-12;
    private const double Loudest = 20;

    /// <summary>Refuses, before any ratio is solved, a mode that the data cannot see and a short window.</summary>
    public static void RequireDetermined(
        ModeSet set, Spin spin, Waveform waveform, FitWindow window, FitOptions options)
    {
        bool IsTied(int k) => set.IsSymmetric && set.Partner(k) >= set.Listed;
        HashSet<(int L, int M)> fitted = [];
        for (int k = 0; k < set.Listed; k++)
        {
            ModeId id = set.Ids[k];
            (int L, int M)[] seen = [.. waveform.Harmonics.Where(h => h.M == id.M || (IsTied(k) && h.M == -id.M))];
            fitted.UnionWith(seen);
            if (seen.Length == 0 || (spin.Value == 0 && seen.All(h => h.L != id.L)))
            {
                string lack = seen.Length == 0
                    ? Invariant($"m = {id.M}")
                    : Invariant($"l = {id.L} and m = {id.M}, and without spin it rings in no other");
                throw OutsideDomainException.Because(
                    $"The mode {id} has no harmonic in the data: there is none with {lack}.");
            }
        }

        int unknowns = set.Listed + (options.FitsRemnant ? 1 : 0);
        int crowd = set.Ids.Take(set.Listed).CountBy(id => id.M).Select(group => group.Value
            / (double)fitted.Count(h => h.M == group.Key || (set.IsSymmetric && h.M == -group.Key)))
            .Max(share => (int)Math.Ceiling(share));
        if ((long)window.Count * fitted.Count <= unknowns || window.Count < crowd)
        {
            throw OutsideDomainException.Because(
                $"The window from {options.Start} holds too few samples, {window.Count}, for the list of modes.");
        }

        if (fitted.All(h => !waveform.H(h.L, h.M)[window.First..window.End].ContainsAnyExcept(Complex.Zero)))
        {
            throw OutsideDomainException.Because($"The waveform is zero throughout the window from {options.Start}.");
        }
    }

    public static IEnumerable<string> Warnings(RingdownFit fit, ModeSet set, Waveform waveform)
    {
        double Size(int l, int m) =>
            waveform.H(l, m)[fit.Window.First..fit.Window.End].ToArray().Max(h => h.Magnitude) / fit.Mass;

        if (!fit.IsConverged)
        {
            yield return "The fit did not converge: these are the best values that it reached.";
        }

        if (fit.Modes.Where(mode => mode.Confusion > Confused).ToArray() is [_, ..] confused)
        {
            yield return $"The modes {ModeSet.Name(confused.Select(mode => mode.Id))} cannot be told apart here: "
                + Invariant($"the others magnify their errors by up to {confused.Max(mode => mode.Confusion):g2}, ")
                + "so their amplitudes can be large and cancel. Use fewer modes, or a longer window.";
        }

        (int L, int M) main = waveform.Harmonics.Where(h => fit.Sector(h.M).IsFitted).MaxBy(h => Size(h.L, h.M));
        if (Size(main.L, main.M) is (< Faintest or > Loudest) and double size)
        {
            yield return Invariant($"The data reach {size:g2} remnant masses, where a ringdown has about 0.1 to 1. ")
                + "The children need r h in the same unit as the mass and the time, not a detector's strain.";
        }

        if (fit.Sector(main.M).Residual > PoorResidual)
        {
            yield return "The modes explain little of the data. Check the mass, the spin, the origin of time, and "
                + "that h_22 goes as exp(-i omega t).";
        }

        double first = waveform.Times[0] / fit.Options.Mass;
        if (first > fit.Options.Start + LateBy)
        {
            yield return Invariant(
                $"The data begin at {first:G6} remnant masses, after the start, {fit.Options.Start}.");
        }

        if (set.IsSymmetric && set.Ids.Length > set.Listed
            && Asymmetry(waveform, fit.Window) is > Asymmetric and double gap)
        {
            yield return Invariant($"The fit assumes reflection symmetry, which the data break by {gap:P0}. ")
                + "List the mirror partners too, such as 2,-2,0,-1, to give them amplitudes of their own.";
        }

        foreach (string shortfall in OmissionNames.Shortfalls(fit.LeftOut))
        {
            yield return shortfall;
        }
    }

    /// <summary>The warnings of one fit of a scan, and in brief those that differ from one start to the next.</summary>
    public static IEnumerable<string> Summarise(RingdownFit main, IReadOnlyList<RingdownFit> scan)
    {
        IEnumerable<string> Count(string what, Func<RingdownFit, bool> holds) =>
            scan.Where(fit => fit != main && holds(fit)).Select(fit => fit.Options.Start).ToArray() is [_, ..] starts
                ? [Invariant($"From {starts.Length} other starts, {starts.Min():G6} to {starts.Max():G6}, {what}.")]
                : [];
        return main.Warnings
            .Concat(Count("the fit did not converge", fit => !fit.IsConverged))
            .Concat(Count("some modes cannot be told apart", fit => fit.Modes.Any(mode => mode.Confusion > Confused)));
    }

    /// <summary>‖h_{l,−m} − (−1)^l conj h_lm‖/‖h_lm‖, over the harmonics whose images the data have.</summary>
    private static double Asymmetry(Waveform waveform, FitWindow window)
    {
        (double gap, double size) = (0, 0);
        foreach ((int l, int m) in waveform.Harmonics.Where(h => h.M > 0 && waveform.Harmonics.Contains((h.L, -h.M))))
        {
            ReadOnlySpan<Complex> h = waveform.H(l, m), image = waveform.H(l, -m);
            for (int i = window.First; i < window.End; i++)
            {
                Complex difference = image[i] - (ModeSet.Parity(l) * Complex.Conjugate(h[i]));
                gap += (difference * Complex.Conjugate(difference)).Real;
                size += (h[i] * Complex.Conjugate(h[i])).Real;
            }
        }

        return Math.Sqrt(gap / size);
    }
}
