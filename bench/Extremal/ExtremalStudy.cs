using QnmVerify.Cli;

namespace QnmVerify.Bench;

/// <summary>What becomes of 220×220→44 and →54 as a → 1: the tables and the figure of docs/extremal.md.</summary>
internal static class ExtremalStudy
{
    private const double Slack = 0.01;

    private static readonly int[] Children = [4, 5];

    // Ranges of −log₁₀(1 − a). The first gives the result, and the others its uncertainty.
    private static readonly (int From, int To)[] Windows = [(6, 12), (4, 12), (5, 9), (7, 12), (4, 8)];

    private static readonly (int From, int To) Plateau = (6, 9);

    private static readonly (string Name, Func<Parts, Complex> Of)[] Quantities =
    [
        ("direct", parts => parts.Direct),
        ("mirror1 = mirror2", parts => parts.Mirror1),
        ("total", RatioOptions.Default.Goal.Total),
    ];

    /// <summary>Returns the exit code: 1 if the two paths disagree anywhere.</summary>
    public static int Run(string? figure)
    {
        ExtremalSample[][] samples = ExtremalSample.Compute(Children);
        Console.WriteLine("| Child | Part | R₀ | Uncertainty of R₀ | Largest distance from R₀, 1 − a = 1e-6 to 1e-9 "
            + "| Size of G |\n|---|---|---|---|---|---|");
        foreach ((int l, ExtremalSample[] ofChild) in Children.Zip(samples))
        {
            foreach ((string name, Func<Parts, Complex> part) in Quantities)
            {
                ExtremalFit[] fits = [.. Windows.Select(window => Fit(l, ofChild, part, window))];
                ExtremalFit best = fits[0];
                double uncertainty = best.Residual + fits.Max(fit => (fit.Centre - best.Centre).Magnitude);
                double swing = Within(ofChild, Plateau).Max(s => (part(s.Ratio.Values) - best.Centre).Magnitude);
                Console.WriteLine($"| {l}4 | {name} | {Text(best.Centre, "F8")} | {uncertainty:0.0e0} "
                    + $"| {swing:0.0e0} | {best.Growing.Magnitude:0.00e0} |");
            }
        }

        Console.WriteLine("\n| Child | −1/2 − iδ | Measured exponent | Largest error | "
            + "Largest gap between the paths |\n|---|---|---|---|---|");
        foreach ((int l, ExtremalSample[] ofChild) in Children.Zip(samples))
        {
            (Complex expected, Complex measured) = (new(-0.5, -ExtremalFit.Delta(l)), Exponent(ofChild));
            Console.WriteLine($"| {l}4 | {Text(expected, "F4")} | {Text(measured, "F4")} "
                + $"| {ofChild.Max(s => s.Ratio.Error):0.0e0} | {ofChild.Max(s => s.PathGap):0.0e0} |");
        }

        if (figure is not null)
        {
            File.WriteAllText(figure, Figure(samples));
        }

        return samples.All(ofChild => ofChild.All(sample => sample.PathsAgree)) ? 0 : 1;
    }

    private static ExtremalFit Fit(int l, ExtremalSample[] samples, Func<Parts, Complex> part, (int, int) window) =>
        new(Within(samples, window), part, ExtremalFit.Delta(l));

    private static IEnumerable<ExtremalSample> Within(ExtremalSample[] samples, (int From, int To) window) =>
        samples.Where(sample => sample.Digits > window.From - Slack && sample.Digits < window.To + Slack);

    /// <summary>
    /// The p of direct ≈ constant + b^p over the last two decades, with no use of the fit: from how the difference
    /// between neighbouring samples grows and turns.
    /// </summary>
    private static Complex Exponent(ExtremalSample[] samples)
    {
        ExtremalSample[] last = samples[^22..];
        Complex[] slopes = [.. last.Zip(
            last[1..], (p, q) => (q.Ratio.Values.Direct - p.Ratio.Values.Direct) / Math.Log(q.B / p.B))];
        Complex change = slopes.Zip(slopes[1..], (p, q) => Complex.Log(q / p)).Aggregate(Complex.Add);
        return 2 * change / Math.Log(last[^1].B * last[^2].B / (last[0].B * last[1].B));
    }

    private static string Figure(ExtremalSample[][] samples)
    {
        var plot = new Plot("220 × 220 as a → 1", "log₁₀(1 − a)");
        double[] x = [.. samples[0].Select(sample => -sample.Digits)];
        ExtremalFit[] fits = [.. Children.Zip(samples, (l, ofChild) => Fit(l, ofChild, Quantities[0].Of, Windows[0]))];
        for (int i = 0; i < Children.Length; i++)
        {
            // Further out the drift in b would hide the oscillation.
            IEnumerable<double> sizes =
                samples[i].Select(s => s.Digits < 4 - Slack ? double.NaN : s.Ratio.Values.Direct.Magnitude);
            plot.Panel($"|direct|, {Children[i]}4").Line($"→ {Children[i]}4", x, sizes)
                .Line("R₀", x, x.Select(_ => fits[i].Centre.Magnitude));
        }

        plot.Panel("|direct − R₀|", logY: true);
        foreach ((int l, ExtremalSample[] ofChild, ExtremalFit fit) in Children.Zip(samples, fits))
        {
            plot.Line($"→ {l}4", x, ofChild.Select(sample => (sample.Ratio.Values.Direct - fit.Centre).Magnitude))
                .Line("|G|/√b", x, ofChild.Select(sample => fit.Growing.Magnitude / Math.Sqrt(sample.B)));
        }

        (plot.Model.Axes[0].StartPosition, plot.Model.Axes[0].EndPosition) = (1, 0);
        return plot.ToSvg();
    }

    private static string Text(Complex z, string format) =>
        $"{z.Real.ToString(format, null).Replace('-', '−')} {(z.Imaginary < 0 ? '−' : '+')} "
        + $"{Math.Abs(z.Imaginary).ToString(format, null)}i";
}
