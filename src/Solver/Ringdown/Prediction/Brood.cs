using static System.FormattableString;

namespace QnmVerify.Solver.Ringdown;

/// <summary>The children of one pair and of its mirror image, for given amplitudes: those kept, and the rest.</summary>
internal sealed class Brood
{
    // A ratio is asked for this share of the threshold, between the solver's default tolerance and a rough one.
    private const double ErrorShare = 1e-3;
    private const double RoughestTolerance = 1e-4;

    // The series ends once two children in a row have fallen this far below the threshold, or into rounding.
    private const double TailShare = 0.3;
    private const double Rounding = 1e-15;

    private readonly ModeSet set;
    private readonly QuasinormalMode[] modes;
    private readonly RingdownOptions options;
    private readonly double decay;

    public Brood(
        ModeSet set,
        QuasinormalMode[] modes,
        Complex[] amplitudes,
        ModePair pair,
        RingdownOptions options,
        CancellationToken cancellation)
    {
        (this.set, this.modes, this.options) = (set, modes, options);
        ChildSeries series = SeriesOf(pair);
        decay = Math.Exp(series.Omega.Imaginary * options.Start);
        (ModePair Pair, Parts Weights)[] driven =
        [
            .. set.WithImage(pair).Select(one => (Pair: one, Weights: set.Weights(one, amplitudes, amplitudes)))
                .Where(one => one.Weights != default),
        ];
        if (driven.Length == 0)
        {
            return;
        }

        double drive = driven.Max(one => Drive(one.Weights));
        double ceiling = Ceiling(modes[pair.First].Omega, modes[pair.Second].Omega);
        bool isNegligible = drive * ceiling < options.Threshold;
        if (series.Refusal is { } refusal && !(isNegligible && refusal.Reason == OmissionReason.NoRatio))
        {
            Array.ForEach(driven, one => Omit(one.Pair, null, refusal.Reason, double.NaN, refusal.Detail));
        }
        else if (isNegligible || drive == 0)
        {
            Array.ForEach(driven, one => Omit(
                one.Pair, null, OmissionReason.BelowThreshold, Drive(one.Weights) * ceiling, "the parents are weak"));
        }
        else
        {
            List<ChildRatio> ratios = SolveRatios(series, drive, cancellation);
            Array.ForEach(driven, one => Sort(one.Pair, one.Weights, one.Pair == pair
                ? ratios
                : ratios.ConvertAll(r => r with { Parts = ChildRatio.Image(r.Parts, r.L + series.Peak) })));
        }
    }

    public List<RingdownChild> Kept { get; } = [];

    public List<OmittedChild> Omitted { get; } = [];

    /// <summary>
    /// A generous estimate of a pair's largest ratio, which grows where the frequencies cancel. It is no bound:
    /// docs/ringdown-model.md has the survey behind it.
    /// </summary>
    internal static double Ceiling(Complex first, Complex second) =>
        300 * Math.Pow((first.Magnitude + second.Magnitude) / (first + second).Magnitude, 2);

    private ChildSeries SeriesOf(ModePair pair) => new(modes[pair.First], modes[pair.Second]);

    /// <summary>The size at the start time of a child whose parts are all 1 and in phase.</summary>
    private double Drive(Parts weights) =>
        decay * (weights.Direct.Magnitude + weights.Mirror1.Magnitude + weights.Mirror2.Magnitude);

    private List<ChildRatio> SolveRatios(ChildSeries series, double drive, CancellationToken cancellation)
    {
        double wanted = options.Threshold / drive;
        double tolerance = Math.Clamp(ErrorShare * wanted, RatioOptions.Default.Tolerance, RoughestTolerance);
        List<ChildRatio> ratios = [];
        foreach (ChildRatio child in series.Solve(series.Peak + 2, tolerance, cancellation))
        {
            ratios.Add(child);
            if (child.L >= series.Peak + 2 && HasEnded(ratios, wanted))
            {
                break;
            }
        }

        return ratios;
    }

    private static bool HasEnded(List<ChildRatio> ratios, double wanted)
    {
        // Beyond the peak, a child that is mostly error says that the later ones cannot be found either.
        (ChildRatio twoBefore, ChildRatio before, ChildRatio last) = (ratios[^3], ratios[^2], ratios[^1]);
        double floor = Math.Max(TailShare * wanted, Rounding);
        bool IsLost(ChildRatio child) => child.Error >= 0.5 * child.Size;
        return (IsLost(last) && IsLost(before))
            || (last.Size < floor && TailShare * before.Size < floor && last.Size < twoBefore.Size);
    }

    private void Sort(ModePair pair, Parts weights, List<ChildRatio> ratios)
    {
        ChildSeries series = SeriesOf(pair);
        double weight =
            Math.Max(weights.Direct.Magnitude, Math.Max(weights.Mirror1.Magnitude, weights.Mirror2.Magnitude));
        double? largestDropped = series.IsFinite ? null : 0;
        foreach (ChildRatio ratio in ratios)
        {
            Complex amplitude = ChildRatio.Amplitude(ratio.Parts, weights);
            double error = weight * ratio.Error, atMost = decay * (amplitude.Magnitude + error);
            if (atMost < options.Threshold || (ratio.IsConverged && amplitude.Magnitude <= error))
            {
                largestDropped = Math.Max(largestDropped ?? 0, atMost);
            }
            else if (amplitude.Magnitude <= error)
            {
                Omit(pair, ratio.L, OmissionReason.NotConverged, double.IsFinite(atMost) ? atMost : double.NaN,
                    ratio.Failure ?? Invariant($"the error of the ratio, {ratio.Error:0.0e0}, exceeds its value"));
            }
            else
            {
                var channel = new Channel(set.Ids[pair.First], set.Ids[pair.Second], ratio.L);
                Kept.Add(new RingdownChild(channel, series.Omega, amplitude, error, decay, series.Harmonic(ratio.L))
                {
                    IsConverged = ratio.IsConverged || decay * error <= options.Threshold,
                });
            }
        }

        if (largestDropped is { } size)
        {
            Omit(pair, null, OmissionReason.BelowThreshold, size, "the pair's other children");
        }
    }

    private void Omit(ModePair pair, int? l, OmissionReason reason, double size, string detail) =>
        Omitted.Add(new OmittedChild(set.Ids[pair.First], set.Ids[pair.Second], l, reason, size, detail));
}
