using System.Numerics;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

/// <summary>The ringdown that these tests make for themselves.</summary>
internal static class Made
{
    public const double Mass = 0.95;
    public const string Arguments = "220=1+0.2i 221=-2+i 440=0.05i --spin 0.7";

    public static readonly Spin Spin = new(0.7);
    public static readonly ModeId[] Modes = [new(2, 2, 0), new(2, 2, 1), new(4, 4, 0)];
    public static readonly Complex[] Amplitudes = [new(1, 0.2), new(-2, 1), new(0, 0.05)];
    public static readonly RingdownModel Model = new(Spin, Modes.Zip(Amplitudes, KeyValuePair.Create));
    public static readonly FitOptions Options = new() { Mass = Mass, Start = 5, End = 70 };

    /// <summary>Uneven times, in remnant masses.</summary>
    public static readonly double[] Times = [.. Enumerable.Range(0, 400).Select(i => (0.2 * i) + (0.07 * Math.Sin(i)))];

    public static RingdownModel ModelOf(
        double spin, RingdownOptions? options, params (string Mode, Complex A)[] modes) =>
        new(new Spin(spin), modes.Select(one => KeyValuePair.Create(ModeId.Parse(one.Mode), one.A)), options);

    /// <summary>Harmonics in units of <see cref="Mass"/>, with white noise.</summary>
    public static Waveform Data(double noise, int seed, params (int L, int M)[] harmonics)
    {
        var random = new Random(seed);
        double Draw() => noise * Math.Sqrt(12) * (random.NextDouble() - 0.5);
        return Of((l, m) => [.. Model.H(l, m, Times).Select(h => h + new Complex(Draw(), Draw()))], harmonics);
    }

    public static Waveform Data() => Data(0, 0, (2, 2), (4, 4));

    public static Waveform Of(Func<int, int, Complex[]> h, params (int L, int M)[] harmonics) => new(
        Times.Select(t => Mass * t),
        harmonics.Select(key => KeyValuePair.Create(key, Array.ConvertAll(h(key.L, key.M), value => Mass * value))));

    public static double Gap(IEnumerable<Complex> x, IEnumerable<Complex> y) =>
        x.Zip(y, (a, b) => (a - b).Magnitude).Max();
}
