namespace QnmVerify.Solver.Ringdown;

/// <summary>The samples from <paramref name="First"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct FitWindow(int First, int End)
{
    // A sample that lies on an edge but for the rounding of t/mass is inside.
    private const double Slack = 1e-13;

    public int Count => End - First;

    /// <exception cref="OutsideDomainException">No sample lies in the window.</exception>
    public static FitWindow Of(Waveform waveform, FitOptions options)
    {
        (double start, double end, double mass) = (options.Start, options.End, options.Mass);
        if (end <= start)
        {
            throw OutsideDomainException.Because(
                $"The window is empty: its end, {end}, is not after its start, {start}.");
        }

        ReadOnlySpan<double> t = waveform.Times;
        int first = t.BinarySearch((start - (Slack * Math.Abs(start))) * mass);
        int last = t.BinarySearch((end + (Slack * Math.Abs(end))) * mass);
        var window = new FitWindow(first < 0 ? ~first : first, last < 0 ? ~last : last + 1);
        FormattableString span = double.IsFinite(end) ? $"{start} to {end}" : (FormattableString)$"{start} on";
        return window.Count > 0
            ? window
            : throw OutsideDomainException.Because(
                $"The window from {span} is empty: the data have t/M from {t[0] / mass:G6} to {t[^1] / mass:G6}.");
    }
}
