using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>The harmonic (l, m) of a ringdown, at some times.</summary>
internal delegate Complex[] Harmonics(int l, int m, double[] times);

/// <summary>A check on the waveform of a ringdown.</summary>
internal abstract class RingdownCheck : Check<RingdownCase>
{
    /// <summary>Each side of a comparison may lack a few children that are just below the threshold of 1e-9.</summary>
    protected const double Truncation = 2e-8;

    protected static readonly double[] Times = [0, 1.3, 7];

    public sealed override CheckStage Stage => CheckStage.Ringdown;

    /// <summary>Makes the waveform under test. A test puts a wrong one here.</summary>
    public Func<RingdownCase, Harmonics> Predict { get; init; } = OurWaveform;

    protected override int QuickCount => 1;

    public static Harmonics OurWaveform(RingdownCase c)
    {
        RingdownModel model = c.Model();
        return (l, m, times) => model.H(l, m, times);
    }

    public override RingdownCase Generate(Random random) => RingdownCase.Draw(random, random.NextSpin(-0.9, 0.9));

    public override IEnumerable<RingdownCase> Shrink(RingdownCase c) => c.Shrink();

    internal override RingdownCase GenerateIn(int stratum, Random random) =>
        stratum < StratumCount - 1 ? RingdownCase.InCorner(stratum, random) : Generate(random);

    /// <summary>Compares two waveforms in every harmonic up to one beyond the parents' sum of l.</summary>
    protected static Outcome Compare(
        RingdownCase c, Func<int, int, Complex[]> actual, Func<int, int, Complex[]> expected) =>
        Outcome.Worst(
            from l in Enumerable.Range(2, 2 * c.Modes.Max(one => one.Mode.L))
            from m in Enumerable.Range(-l, (2 * l) + 1)
            select Compare(actual(l, m), expected(l, m), l, m));

    protected static Outcome Compare(Complex[] actual, Complex[] expected, int l, int m) => Outcome.Worst(
        actual.Zip(expected, (x, y) => Outcome.Absolute(x, y, Truncation, FormattableString.Invariant($"h({l},{m})"))));

    protected static Complex[] Scaled(Complex factor, IEnumerable<Complex> values) =>
        [.. values.Select(h => factor * h)];
}
